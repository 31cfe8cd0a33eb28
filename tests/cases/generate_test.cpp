#include "metallic/cases/generate.hpp"

#include <gtest/gtest.h>

#include "metallic/cases/coverage.hpp"
#include "metallic/cases/words.hpp"

namespace metallic::cases {
namespace {

Domain every_kind() { return {word("w"), code("a"), node("b"), index("k", 2), choice("side", 1, p_plus(2))}; }

TEST(Generate, StaysInTheDomainAndHitsEveryClass) {
  const PList p_list = PList::standard();
  SeededChoices choices(1, "test");
  Coverage coverage(every_kind(), p_list, 80);
  for (int i = 0; i < 2000; ++i) {
    const Case input = generate(every_kind(), p_list, 80, choices).value();
    ASSERT_TRUE(belongs(input, every_kind()));
    ASSERT_TRUE(p_list.contains(input.p));
    for (const Value& value : input.values) ASSERT_LE(value.digits.size(), 90);
    ASSERT_EQ(parse_inputs(input.p, spell_inputs(input, every_kind()), every_kind()), input);
    coverage.record(input);
  }
  EXPECT_EQ(coverage.missing(), std::vector<std::string>{});
}

TEST(Generate, DependsOnTheSeedAndTheNameAlone) {
  const auto drawn = [](std::uint64_t seed, std::string_view name) {
    SeededChoices choices(seed, name);
    return generate(every_kind(), PList::standard(), 80, choices).value();
  };
  EXPECT_EQ(drawn(1, "a"), drawn(1, "a"));
  EXPECT_NE(drawn(1, "a"), drawn(2, "a"));
  EXPECT_NE(drawn(1, "a"), drawn(1, "b"));
  EXPECT_NE(drawn(1, "a"), drawn(1 + (std::uint64_t{1} << 32), "a"));
}

TEST(Generate, GivesNothingForAnEmptyRange) {
  SeededChoices choices(1, "test");
  EXPECT_FALSE(generate({choice("digit", 2, p_minus(4))}, PList::parse("5"), 10, choices));
}

TEST(Coverage, NamesWhatWasNotHit) {
  Coverage coverage({code("a")}, PList::parse("7"), 60);
  EXPECT_EQ(coverage.summary(), "no cases");
  for (const Digits& digits :
       {word_of({{1}, {0, 30}}), word_of({{1, 29}}), word_of({{4}, {3, 30}}), word_of({{1, 2}, {2}})})
    coverage.record({7, {{"a", 0, digits}}});
  EXPECT_EQ(coverage.missing(), (std::vector<std::string>{"a long run of 1", "b_k"}));
  EXPECT_EQ(coverage.summary(), "p = 7, up to 31 digits, 6 of 8 classes of input");
}

TEST(Coverage, AsksOnlyForWhatIsPossible) {
  EXPECT_EQ(Coverage({code("a")}, PList::parse("7"), 2).missing().size(), 0);
  EXPECT_EQ(Coverage({}, PList::standard(), 2).missing().size(), 7);
  EXPECT_EQ(Coverage({choice("digit", 2, p_minus(4))}, PList::standard(), 2).missing().front(), "p = 6");
}

}  // namespace
}  // namespace metallic::cases
