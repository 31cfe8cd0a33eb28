#include "logic/rearrange.hpp"

#include <gtest/gtest.h>

#include "verdict.hpp"

namespace metallic::proofs {
namespace {

std::size_t sums_hoisted(const std::string& text) {
  const Statement statement(text);
  return rearranged(statement.syntax()).variables.size() - statement.syntax().variables.size();
}

TEST(Rearrange, HoistsASumOnlyWhereItIsNotNegative) {
  const std::string found = "exists k: k < 3 and black(a - b + k)";
  EXPECT_EQ(sums_hoisted("exists k: k < 3 and black(a + b + k)"), 1);
  for (const char* premise : {"b <= a -> ", "b < a + 1 -> ", "not a < b -> ", "a = b + 2 -> ", "a <= b -> "})
    EXPECT_EQ(sums_hoisted(premise + found), 1) << premise;
  for (const char* premise : {"", "b <= a + 1 -> ", "a != b -> ", "b <= a <-> "})
    EXPECT_EQ(sums_hoisted(premise + found), 0) << premise;
  EXPECT_EQ(verdict_on("b <= a + 1 -> exists k: k <= 3 and black(a - b + k) or a > b"), "proved");
  EXPECT_EQ(verdict_on("a <= b -> exists k: black(a - b + k) and k = b - a + 2"), "proved");
}

TEST(Rearrange, SplitsAQuantifierOverAlternatives) {
  EXPECT_EQ(verdict_on("(exists k: k < 2 and (black(a + k) or black(b + k))) <-> "
                       "black(a) or black(a + 1) or black(b) or black(b + 1)"),
            "proved");
}

TEST(Rearrange, ClosesInputsAndStillShowsACounterexample) {
  const std::string near = "def near(a, b) := exists k: k < 2 and black(a + k) and b = a + 1; ";
  const std::string chain = near + "near(a, b) and near(b, c) and near(c, d) -> ";
  EXPECT_TRUE(with_inputs_closed(Statement(chain + "d > 3").syntax()));
  EXPECT_EQ(verdict_on(chain + "d > 3"), "proved");
  EXPECT_TRUE(verdict_on(chain + "d > 20").starts_with("p = 5; p = 5, a = "));
}

TEST(Rearrange, FindsSquaresInTheColourWord) {
  EXPECT_EQ(
      verdict_on("exists i, n: i >= 1 and n >= 1 and forall k: k < n -> (black(i + k) <-> black(i + n + k))"),
      "proved");
}

}  // namespace
}  // namespace metallic::proofs
