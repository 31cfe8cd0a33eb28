#include <gtest/gtest.h>

#include "metallic/proofs/library.hpp"
#include "verdict.hpp"

namespace metallic::proofs {
namespace {

std::string where_fails(const std::string& text) { return decide_symbolically(Statement(text)).fails_where; }

TEST(Parameters, DecideEveryPlacementAtOnce) {
  const std::string placed = "param i, j; 1 <= i <= p - 3 and 1 <= j <= p - 2 and n >= 1 -> ";
  EXPECT_EQ(verdict_on(placed + "father[i, j](append0(n)) = n"), "proved");
  EXPECT_EQ(verdict_on(placed + "b_father[i, j](append0(n)) = n"), "p >= 5; p = 5, i = 1, j = 1, n = 2");
}

TEST(Parameters, ThePlacedTreesFollowTheRewritingRules) {
  const Support support = Library::standard().prove({"placed-white-levels", "placed-black-levels"});
  EXPECT_EQ(support.result, Result::proved) << support.message;
  EXPECT_TRUE(support.lemmas.contains("placed-black-tree"));
}

TEST(Parameters, TheFirstPlacementIsTheTreeOfThePaper) {
  EXPECT_EQ(verdict_on("(father[1, 1](n) = f <-> father(n) = f) and (black[1, 1](n) <-> black(n)) and "
                       "(b_last_son[1, 1](f) = n <-> b_last_son(f) = n)"),
            "proved");
}

TEST(Parameters, AnAtomIsFalseWhereItsRanksAreOutOfRange) {
  EXPECT_EQ(verdict_on("not white[0, 1](n) and not white[p - 2, 1](n) and not father[1, p - 1](n) >= 0"),
            "proved");
  EXPECT_EQ(verdict_on("white[4, 1](1)"), "5 <= p <= 6; p = 5");
  EXPECT_EQ(where_fails("param k; not white[k - 100, p - 2](1)"), "101 <= k <= p + 97");
}

TEST(Parameters, DescribeTheFailuresExactly) {
  EXPECT_EQ(where_fails(R"(param i, j; black[i, j](n) -> not matches(n, "{j + 1}"))"),
            "1 <= i <= p - 3 and 1 <= j <= p - 4");
  EXPECT_EQ(where_fails("param s; signature(n) != s"), "s <= p - 3");
  // The description is a formula, which holds just where the statement fails.
  for (const std::string body :
       {"black[i, j](n) -> signature(n) >= j - 1", "(i + 2 * j + p + 1) mod 3 != 0",
        "2 * i + 3 < j or j = 0 or p = 6",
        "b_black[i, j](n) and n >= 2 -> exists m: b_white[i, j](m) and signature(m) = signature(n)"}) {
    const std::string where = where_fails("param i, j; " + body);
    EXPECT_EQ(verdict_on("param i, j; (forall n: " + body + ") <-> not (" + where + ")"), "proved") << where;
  }
}

TEST(Parameters, MayBeLargeInASum) {
  EXPECT_EQ(verdict_on("param i; black(i + 1) or white(i + 1)"), "proved");
  EXPECT_EQ(verdict_on(R"(param i; not matches(i, ". . .+"))"), "some p; p = 5, i = 8");
  EXPECT_EQ(where_fails("param i; black(i)"), "");
}

TEST(Parameters, APatternReadsTheParameterOfItsOwnStatement) {
  EXPECT_EQ(verdict_on(R"(param a, b; matches(n, "a") -> n = a)"), "proved");
  EXPECT_EQ(verdict_on(R"(param b, a; matches(n, "a") -> n = a)"), "proved");
  EXPECT_EQ(verdict_on("param a, b, c, d, e; n = n"), "unknown: it is past the limit of 4 parameters");
}

}  // namespace
}  // namespace metallic::proofs
