#include "metallic/proofs/decide.hpp"

#include <gtest/gtest.h>

#include "support/program.hpp"
#include "verdict.hpp"

namespace metallic::proofs {
namespace {

using metallic::testing::contains;

TEST(Decide, ProvesTrueStatements) {
  for (const char* text :
       {"forall n: n >= 2 -> father(n) <= father(n + 1)", "forall n: n >= 1 -> father(append0(n)) = n",
        "forall n: n >= 1 -> exists s: father(s) = n and black(s)", "exists h: n = 2 * h or n = 2 * h + 1",
        "x + y = z <-> z - y = x", "first_son(1) = 2 and last_son(1) = p - 1 and b_last_son(1) = p - 2",
        "exists n: forall m: n <= m", "signature(n) <= p - 3", "true and not false"}) {
    EXPECT_EQ(verdict_on(text), "proved") << text;
  }
}

TEST(Decide, AnAtomOnZeroOrANegativeValueIsFalse) {
  EXPECT_EQ(verdict_on("not father(0) = 0 and not father(0) != 0 and not white(0) and not b_black(0)"),
            "proved");
  EXPECT_EQ(verdict_on("father(n) = father(n)"), "p >= 5; p = 5, n = 0");
  EXPECT_EQ(verdict_on("0 * father(n) = 0"), "p >= 5; p = 5, n = 0");
  EXPECT_EQ(verdict_on("drop(n - 2) >= 0 <-> n >= 2"), "proved");
  EXPECT_EQ(verdict_on("n - 1 < n"), "proved");
}

TEST(Decide, NamesTheFailingP) {
  EXPECT_EQ(verdict_on("signature(3) = 3"), "p = 5; p = 5");
  EXPECT_EQ(verdict_on("signature(n) <= 3"), "p >= 7; p = 7, n = 4");
  EXPECT_EQ(verdict_on("p = 6 or 9 <= p <= 999999999"), "p = 5 or 7 <= p <= 8 or p >= 1000000000; p = 5");
  EXPECT_EQ(verdict_on("2 * n != p"), "p >= 6 with p mod 2 = 0; p = 6, n = 3");
  EXPECT_EQ(verdict_on("exists n: 3 * n = p"), "p >= 5 with p mod 3 != 0; p = 5");
  EXPECT_EQ(verdict_on("p < 1000 or signature(n) < p - 3"), "p >= 1000; p = 1000, n = 997");
}

TEST(Decide, KeepsToTheRange) {
  EXPECT_EQ(verdict_on("signature(3) = 3", {6}), "proved");
  EXPECT_EQ(verdict_on("signature(n) <= 3", {5, 6}), "proved");
  EXPECT_EQ(verdict_on("signature(n) <= 3", {8, 9}), "8 <= p <= 9; p = 8, n = 4");
}

TEST(Decide, FindsTheSmallestCounterexampleHoweverLong) {
  // m_12 at p = 5.
  EXPECT_EQ(verdict_on(R"(not matches(n, ". . . . . . . . . . . . .+"))"), "p >= 5; p = 5, n = 121393");
  EXPECT_EQ(verdict_on("n < 100"), "p >= 5; p = 5, n = 100");
}

TEST(Decide, ComparesACodeWithItsOwnShift) {
  EXPECT_EQ(verdict_on("n >= 1 -> father(n) < n < first_son(n)"), "proved");
  EXPECT_EQ(verdict_on("n >= 2 -> not same_level(n, father(n))"), "proved");
  EXPECT_EQ(verdict_on("n >= 1 -> append0(n) >= 2 * n"), "proved");
  EXPECT_EQ(verdict_on("signature(n) != signature(drop(n)) or signature(n) < 4"), "p >= 8; p = 8, n = 28");
  EXPECT_EQ(verdict_on("forall n: exists m: m > n and father(m) < m"), "proved");
  EXPECT_EQ(verdict_on("exists m: m >= 1 and father(m) = m"), "p >= 5; p = 5");
}

TEST(Decide, MatchesPatterns) {
  EXPECT_EQ(verdict_on(R"(not matches(n, ".* d c* d .*"))"), "proved");
  EXPECT_EQ(verdict_on(R"(matches(n, ".* 0") <-> signature(n) = 0)"), "proved");
  EXPECT_EQ(verdict_on(R"(matches(n, "0*") <-> n = 0)"), "proved");
  EXPECT_EQ(verdict_on(R"(not matches(0, "e"))"), "p = 5; p = 5");
  EXPECT_EQ(verdict_on(R"(matches(n, "1? [^0 2-d]") <-> n = 1 or n = p - 1)"), "proved");
  EXPECT_EQ(verdict_on(R"(not matches(n, "10"))"), "p >= 13; p = 13, n = 10");
}

TEST(Decide, RangesOverWords) {
  EXPECT_EQ(verdict_on("forall word w: same_word(w, value(w))"), "p >= 5; p = 5, w = 2.2");
  EXPECT_EQ(verdict_on(R"x(forall word w: matches(w, "d c* d") -> matches(value(w), "1 0 0+"))x"), "proved");
}

TEST(Decide, NamesTheLimitThatWasHit) {
  const std::string hard = "7 * a + 11 * b != 13 * c + 17 * e";
  EXPECT_TRUE(
      contains(verdict_on(hard, {}, {.time = std::chrono::milliseconds(20)}), "unknown: the time limit"));
  EXPECT_EQ(verdict_on(hard, {}, {.states = 20}), "unknown: an automaton passed the limit of 20 states");
  EXPECT_TRUE(contains(verdict_on("n != 1000001 or p < 20"), "unknown: 1000001 is past the limit"));
  EXPECT_EQ(verdict_on("n < 10000000"), "some p; p = 5, n = 10000000");
  EXPECT_EQ(verdict_on("black(n) -> n mod 100 < 100"), "unknown: a modulus is past the limit of 32");
  EXPECT_TRUE(contains(verdict_on("black(1000 * n)"), "unknown: the factors of a sum"));
  EXPECT_EQ(verdict_on("level(n) <= n"), "unknown: no automaton reads 'level'");
  std::string wide = "x0 = 0";
  for (int i = 1; i <= 13; ++i) wide += " and x" + std::to_string(i) + " = 0";
  EXPECT_EQ(verdict_on("not (" + wide + ")"), "unknown: an automaton passed the limit of 13 tracks");
}

TEST(Decide, TheOraclesSettleBoundedQuantifiersOnly) {
  EXPECT_TRUE(decide(Statement("n >= 1 -> exists s: father(s) = n and signature(s) = p")).confirmed);
  EXPECT_FALSE(decide(Statement("exists m: signature(m) = p")).confirmed);
}

}  // namespace
}  // namespace metallic::proofs
