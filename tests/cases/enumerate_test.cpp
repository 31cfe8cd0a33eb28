#include "metallic/cases/enumerate.hpp"

#include <gtest/gtest.h>

#include <set>

#include "metallic/cases/numbers.hpp"

namespace metallic::cases {
namespace {

std::vector<Case> first_cases(const Domain& domain, std::int64_t p, std::size_t count) {
  std::vector<Case> all;
  enumerate(domain, p, [&](const Case& input) {
    all.push_back(input);
    return all.size() < count;
  });
  return all;
}

TEST(Enumerate, CodesComeInTheOrderOfTheirNumbers) {
  for (const std::int64_t p : {5, 6, 13}) {
    int number = 1;
    for (const Case& input : first_cases({node("n")}, p, 500)) EXPECT_EQ(number_of(input, "n"), number++);
    EXPECT_EQ(number, 501);
  }
}

TEST(Enumerate, WordsIncludeTheForbiddenOnes) {
  EXPECT_EQ(spell(first_cases({word("w")}, 5, 9).back().digits("w")), "2.2");
  EXPECT_EQ(spell(first_cases({code("w")}, 5, 9).back().digits("w")), "1.0.0");
}

TEST(Enumerate, FillsEachSquareBeforeTheNext) {
  std::set<std::pair<std::int64_t, std::int64_t>> seen;
  for (const Case& input : first_cases({index("i"), index("j", 3)}, 5, 49))
    seen.emplace(input.integer("i"), input.integer("j"));
  ASSERT_EQ(seen.size(), 49);
  for (const auto& pair : seen) EXPECT_LT(std::max(pair.first, pair.second - 3), 7);
}

TEST(Enumerate, SaysWhetherItFinished) {
  const Domain finite{choice("rank", 1, p_minus(2)), one_of("tree", {"white", "black"})};
  EXPECT_EQ(first_cases(finite, 7, 100).size(), 10);
  EXPECT_TRUE(enumerate(finite, 7, [](const Case&) { return true; }));
  EXPECT_FALSE(enumerate(finite, 7, [](const Case&) { return false; }));
  EXPECT_TRUE(first_cases({index("i"), choice("digit", 2, p_minus(4))}, 5, 100).empty());
}

}  // namespace
}  // namespace metallic::cases
