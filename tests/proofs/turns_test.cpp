#include <gtest/gtest.h>

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {
namespace {

/// `proved`, the failing p with the counterexample, or the p for which it holds.
std::string outcome_of(const std::string& text, const Ranges& ranges = {Range{}}, const Limits& limits = {}) {
  const Statement statement(text);
  const Decision decision = decide_among(statement, ranges, limits);
  if (decision.result == Result::proved) return "proved";
  if (decision.result == Result::error) return "error: " + decision.message;
  if (decision.result == Result::unknown) return "holds for " + decision.holds_for.describe();
  return (decision.fails_for ? decision.fails_for->describe() : "some p") + "; " +
         describe(statement, *decision.counterexample);
}

TEST(Arithmetic, TakesAnyFactorsAndLiterals) {
  for (const char* text : {"n >= 44 -> exists x, y, z: n = 6 * x + 9 * y + 20 * z",
                           "x > 10^40 -> x + x > 2 * 10^40", "exists y: 10^20 * y <= x < 10^20 * y + 10^20",
                           "(n - 7) / 3 * 3 + (n - 7) mod 3 = n - 7", "p * n >= 5 * n"}) {
    EXPECT_EQ(outcome_of(text), "proved") << text;
  }
  EXPECT_EQ(outcome_of("n >= 38 -> exists x, y, z: n = 6 * x + 9 * y + 20 * z"), "p >= 5; p = 5, n = 43");
  EXPECT_EQ(outcome_of("n mod 1000000007 < 1000000006"), "p >= 5; p = 5, n = 1000000006");
  EXPECT_EQ(outcome_of("10^10 * x + 10^9 * y != 123 * 10^9"), "p >= 5; p = 5, x = 12, y = 3");
}

TEST(Arithmetic, SolvesEquationsWithLargeFactors) {
  for (const char* text :
       {"1000003 * x = 999983 * y -> x mod 999983 = 0", "exists x, y: 1000003 * x - 999983 * y = n",
        "n >= 10^12 -> exists x, y: n = 1000003 * x + 999983 * y",
        "n mod 2 = 0 -> exists x, y: 2000006 * x - 1999966 * y = n"}) {
    EXPECT_EQ(outcome_of(text), "proved") << text;
  }
  EXPECT_EQ(outcome_of("n mod 1009 != 123456 mod 1009 or n mod 1013 != 123456 mod 1013"),
            "p >= 5; p = 5, n = 123456");
  EXPECT_EQ(outcome_of("exists x, y: 2000006 * x - 1999966 * y = n"), "p >= 5; p = 5, n = 1");
}

TEST(Arithmetic, RefutesACoinProblemWithLargeCoins) {
  const auto is_paid = [](std::int64_t n) {
    while (n > 0 && n % 23365 != 0) n -= 81271;
    return n >= 0;
  };
  for (const std::int64_t least : {949'396'139, 1'860'000'000}) {
    std::int64_t first = least;
    while (is_paid(first)) ++first;
    EXPECT_EQ(outcome_of("n >= " + std::to_string(least) + " -> exists x, y: n = 81271 * x + 23365 * y"),
              "p >= 5; p = 5, n = " + std::to_string(first));
  }
}

TEST(Arithmetic, NamesTheFailingP) {
  EXPECT_EQ(outcome_of("exists x, y: p = 3 * x + 5 * y"), "p = 7; p = 7");
  EXPECT_EQ(outcome_of("n != 10^30 or p < 20"), "p >= 20; p = 20, n = 1" + std::string(30, '0'));
  EXPECT_EQ(outcome_of("p / 2 mod 2 = 0"), "p >= 6 with p mod 4 in {2, 3}; p = 6");
  EXPECT_EQ(outcome_of("p mod 2 = 0 or p > 1000"), "5 <= p <= 999 with p mod 2 = 1; p = 5");
  EXPECT_EQ(outcome_of("p > 10^30"), "some p; p = 5");
  EXPECT_EQ(outcome_of("p < 10^30"), "holds for 5 <= p <= 1000000000000000000");
}

TEST(Turns, WhatTheAutomataForEveryPCannotDoIsStillRefuted) {
  const Limits few_states{.states = 40};
  const std::string text = "n >= 1 -> father(n + n) < n or p > 7";
  ASSERT_EQ(decide_symbolically(Statement(text), {}, {.states = 4}).result, Result::unknown);
  EXPECT_EQ(outcome_of(text, {Range{}}, {.states = 4}), "some p; p = 5, n = 1");
  EXPECT_EQ(outcome_of("n >= 1 -> level(n) < 2"), "some p; p = 5, n = 5");
  EXPECT_EQ(outcome_of("n >= 1 -> level(n) < n"), "holds for no p");
  EXPECT_EQ(outcome_of("x > 5000 and black(x + y) -> x + x > 10000", {Range{}}, few_states), "proved");
}

TEST(Turns, ArithmeticMayProveAStatementThatMentionsTrees) {
  EXPECT_EQ(outcome_of("black(n) and n >= 120 -> exists x, y: n = 11 * x + 13 * y"), "proved");
  // A symbol under a negated quantifier must not be taken to help.
  EXPECT_EQ(decide(Statement("n >= 120 -> exists x, y: n = 11 * x + 13 * y and black(0)"), {5, 5}).result,
            Result::refuted);
}

TEST(Turns, NoPatienceStopsAtTheFirstRefutation) {
  EXPECT_EQ(outcome_of("signature(n) <= 3", {Range{}}, {.patience = std::chrono::milliseconds(0)}).substr(6),
            "; p = 7, n = 4");
}

TEST(Turns, AnUndecidedStatementIsProvedForTheFirstP) {
  // A machine for one p has more states the larger p is, and none for every p is small enough.
  const Decision decision = decide(
      Statement("n >= 1 -> last_son(n) - first_son(n) < p - 2 and first_son(n) > n"), {}, {.states = 30});
  EXPECT_EQ(decision.result, Result::unknown);
  EXPECT_TRUE(decision.holds_for.contains(5));
  EXPECT_FALSE(decision.holds_for.contains(1000));
}

TEST(Turns, AListOfPIsDecidedForThoseOnly) {
  EXPECT_EQ(outcome_of("signature(n) < 5", ranges_of({5, 6, 7})), "proved");
  EXPECT_EQ(outcome_of("signature(n) < 5", ranges_of({5, 7, 8, 9, 100})),
            "8 <= p <= 9 or p = 100; p = 8, n = 5");
  EXPECT_EQ(outcome_of("n >= 1 -> first_son(n) < 3 * n + p", ranges_of({5, 6, 7, 8})),
            "6 <= p <= 8; p = 6, n = 11");
  const Ranges odd = ranges_of({5, 7, 9, 11, 13, 15, 17, 19, 21, 23});
  EXPECT_EQ(outcome_of("p mod 2 = 1", odd), "proved");
  EXPECT_EQ(outcome_of("p mod 3 != 0 and p != 6", odd), "p = 9 or p = 15 or p = 21; p = 9");
}

}  // namespace
}  // namespace metallic::proofs
