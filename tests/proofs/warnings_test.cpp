#include "metallic/proofs/warnings.hpp"

#include <gtest/gtest.h>

#include "metallic/language/file.hpp"
#include "support/program.hpp"

namespace metallic::proofs {
namespace {

void expect_warning(const std::string& text, const std::string& part, const Ranges& chosen = {Range{}}) {
  const std::vector<std::string> warnings = warnings_about(Statement(text), chosen);
  ASSERT_EQ(warnings.size(), 1U) << text;
  EXPECT_TRUE(metallic::testing::contains(warnings.front(), part)) << warnings.front();
}

TEST(Warnings, APatternThatLooksLikeACode) {
  expect_warning(R"(matches(n, "1.1") -> n > p)", R"(write "1 1")");
  expect_warning(R"(not matches(n, ".*d.c.d.*"))", R"(write ".*d c d.*")");
  expect_warning(R"(def f(n) := matches(n, "1.0*"); f(n) or not f(n + 1))", R"(write "1 0*")");
}

TEST(Warnings, ADigitOrRankThatNoChosenPHas) {
  expect_warning(R"(p = 5 -> not matches(n, ".*11.*"))", R"(write ".*1 1.*")");
  expect_warning(R"(p > 12 or not matches(n, "10 0"))", R"(write "1 0 0")");
  expect_warning(R"(not matches(n, "3"))", "it needs p >= 6", {{5, 5}});
  expect_warning("signature(n) != 7", "compared with 7", ranges_of({5, 9}));
  expect_warning("not black[3, 1](n)", "the rank 3 under a black node", {{5, 5}});
  expect_warning("not black[1, 0](n)", "the rank 0 under a white node");
}

TEST(Warnings, AFreeLetterUsedAsTheDigit) {
  expect_warning(R"(matches(n, ".* d") -> signature(n) = d)", "write p - 3");
  expect_warning("signature(n) = c -> white(n + 1)", "write p - 4");
  expect_warning("white(n) -> last_son(n) = first_son(n) + d", "write p - 3");
  expect_warning(R"(matches(d, "d"))", "write p - 3");
}

TEST(Warnings, AHypothesisThatNoCaseMeets) {
  expect_warning("n > 5 and n < 3 -> black(n)", "did you mean 'or'");
  expect_warning("forall n: black(n) -> black(n + 1) -> n = 0", "no case meets the hypothesis");
  expect_warning("p > 6 -> n >= 0", "no case at the chosen p", {{5, 6}});
  expect_warning("n >= 0 and (black(n) and white(n) -> n = 1)", "an inner '->'");
}

TEST(Warnings, ContractsGetThemToo) {
  const auto about = [](const std::string& clauses) {
    const std::string text = "operation f(n: code, w: word) returns r: code, sign: -1 .. 1\n" + clauses + ";";
    return warnings_about(*language::parse_file(text, "text").declarations.at(0).algorithm);
  };
  EXPECT_TRUE(testing::contains(about(R"(requires matches(n, "1.1"))").at(0), "on line 2, in the pattern"));
  EXPECT_TRUE(testing::contains(about("ensures n > 5 and n < 3 -> r = n").at(0), "vacuously true"));
  for (const char* plain : {"ensures sign < 0 -> r = n", "ensures signature(r) = d",
                            "ensures w(1) = d -> r = w", R"(ensures matches(w, ".* d d .*") -> r = w)"})
    EXPECT_EQ(about(plain), std::vector<std::string>()) << plain;
}

TEST(Warnings, PlainUsesGetNone) {
  for (const char* text :
       {"a + b = c", "x + y = c", "a < b < c < d -> a < d", "father(a) + b = c", "father(c) = n -> c > n",
        "d = p - 3 and signature(n) = d -> black(n)", "signature(n) = d -> d < p",
        "forall d: signature(n) = d -> n >= d", "param d; signature(n) != d",
        R"(matches(n, "1 . 1") or matches(n, "1.*") or matches(n, ".*1.+0"))", R"(not matches(n, "10"))",
        R"(p = 13 -> not matches(n, "10"))", R"(p = 5 -> matches(n, "[0-9]*"))", "n > 5 and n < 3 -> false",
        "n > 5 -> n > 3", "(p = 5 -> n >= 0) and (p > 5 -> n >= 0)"}) {
    EXPECT_EQ(warnings_about(Statement(text)), std::vector<std::string>()) << text;
  }
}

}  // namespace
}  // namespace metallic::proofs
