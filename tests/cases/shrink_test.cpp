#include "metallic/cases/shrink.hpp"

#include <gtest/gtest.h>

#include "metallic/cases/generate.hpp"
#include "metallic/cases/words.hpp"

namespace metallic::cases {
namespace {

constexpr std::int64_t kHugeP = System::kLargestP;

TEST(Shrink, FindsThresholdsInFewTries) {
  const Domain domain{index("k"), word("w")};
  int tries = 0;
  const Case shrunk =
      shrink({kHugeP, {{"k", 1000}, {"w", 0, word_of({{kHugeP / 3, 200}})}}}, domain, PList::standard(),
             [&](const Case& input) {
               ++tries;
               return input.integer("k") >= 37 && signature(input.digits("w")) >= 5'000'000'123;
             });
  EXPECT_EQ(shrunk, (Case{5'000'000'126, {{"k", 37}, {"w", 0, {5'000'000'123}}}}));
  EXPECT_LT(tries, 2000);
}

TEST(Shrink, CAndDStayCAndDAtASmallerP) {
  const auto forbidden = [](const Case& input) {
    return has_forbidden_pattern(input.p, input.digits("w")) &&
           std::count(input.digits("w").begin(), input.digits("w").end(), input.p - 4) > 0;
  };
  const Case start{kHugeP, {{"w", 0, word_of({{kHugeP - 3}, {kHugeP - 4, 50}, {kHugeP - 3}})}}};
  EXPECT_EQ(shrink(start, {word("w")}, PList::standard(), forbidden), (Case{5, {{"w", 0, {2, 1, 2}}}}));
}

TEST(Shrink, CutsTwoWordsTogether) {
  const Digits ones = word_of({{1, 40}});
  const Case shrunk = shrink({5, {{"a", 0, ones}, {"b", 0, ones}}}, {node("a"), node("b")}, PList::standard(),
                             [](const Case& input) { return input.digits("a") == input.digits("b"); });
  EXPECT_EQ(shrunk.digits("a"), Digits{1});
}

TEST(Shrink, EveryStepStaysInTheDomainAndTheListOfP) {
  const Domain domain{node("a"), index("k", 2), choice("side", 1, p_plus(2))};
  const PList p_list = PList::parse("6,9,1000");
  SeededChoices choices(1, "test");
  for (int i = 0; i < 50; ++i) {
    const Case from = generate(domain, p_list, 20, choices).value();
    for (const Case& smaller : smaller_cases(from, domain, p_list)) {
      ASSERT_TRUE(belongs(smaller, domain) && p_list.contains(smaller.p));
      ASSERT_NE(smaller, from);
    }
    EXPECT_EQ(shrink(from, domain, p_list, [](const Case&) { return true; }),
              (Case{6, {{"a", 0, {1}}, {"k", 2}, {"side", 1}}}));
  }
}

}  // namespace
}  // namespace metallic::cases
