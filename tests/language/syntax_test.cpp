#include <gtest/gtest.h>

#include "metallic/error.hpp"
#include "metallic/proofs/decide.hpp"
#include "support/program.hpp"

namespace metallic::proofs {
namespace {

using metallic::testing::contains;

std::string refusal_of(const std::string& text) {
  try {
    const Statement statement(text);
  } catch (const Error& refusal) {
    return refusal.what();
  }
  return "accepted";
}

bool is_proved(const std::string& text) { return decide(Statement(text)).result == Result::proved; }

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

TEST(Syntax, ErrorsPointAtLineAndColumn) {
  EXPECT_EQ(refusal_of("# nothing\n"), "line 1, column 1: expected a formula, found the end");
  EXPECT_EQ(refusal_of("forall n:\n  n >="), "line 2, column 7: expected a term or a formula, found the end");
  EXPECT_EQ(refusal_of("fater(n) = 1"), "line 1, column 1: 'fater' is not defined; did you mean 'father'?");
  EXPECT_EQ(refusal_of("n ≥ 1 @ n > 0"), "line 1, column 7: unexpected character '@'");
  EXPECT_EQ(refusal_of("x / 0 = 1"), "line 1, column 3: a divisor must be positive");
  EXPECT_EQ(refusal_of("same_level(n)"), "line 1, column 1: 'same_level' takes 2 arguments, not 1");
  EXPECT_EQ(refusal_of("forall p: p > 4"), "line 1, column 8: expected a name, found 'p'");
  EXPECT_EQ(refusal_of("n > 0 and father(n)"),
            "line 1, column 11: expected a formula, such as a comparison, found a number");
  EXPECT_EQ(refusal_of(R"(matches(n, "1 x"))"),
            "line 1, column 15: expected a digit, c, d or e in the pattern, found 'x'");
  EXPECT_EQ(refusal_of(R"(matches(n, "1 00"))"),
            "line 1, column 15: write a space between two digits of a pattern");
  EXPECT_EQ(refusal_of("def f(x) := x < y; f(1)"),
            "line 1, column 17: 'y' is not a parameter of this definition");
  EXPECT_TRUE(contains(refusal_of("def f(x) := f(x); f(1)"), "'f' is not defined"));
  EXPECT_TRUE(contains(refusal_of("forall word w: w > 0"), "found a word"));
}

TEST(Syntax, OperatorsBindAsUsual) {
  EXPECT_TRUE(is_proved("true or true and false"));
  EXPECT_TRUE(is_proved("false -> false -> false"));
  EXPECT_TRUE(is_proved("not (not true and false)"));
  EXPECT_TRUE(is_proved("not (false -> true <-> false)"));
  EXPECT_TRUE(is_proved("7 - 2 - 1 = 2 * (1 + 1) and 010 = 10 and -1 < 0"));
}

TEST(Syntax, KeywordsMayBeInUpperCase) {
  EXPECT_TRUE(is_proved("FORALL n: NOT n = 0 AND P > 4 -> Father(n + 1) >= 1"));
  EXPECT_FALSE(is_proved("n = N"));
}

TEST(Syntax, DefinitionsCaptureNothing) {
  EXPECT_TRUE(is_proved(
      "def below(x) := exists y: y < x;\ndef d := p - 3\nforall y: below(y + 1) and signature(y) <= d"));
}

TEST(Syntax, InputsAreTheFreeAndTheOutermostUniversalVariables) {
  std::string names;
  for (const Variable& input :
       Statement("forall a: x > 0 -> forall b: exists c: forall e: a + b > c + e").inputs())
    names += input.name;
  EXPECT_EQ(names, "xab");
}

TEST(Syntax, RefusesWhatIsPastALimit) {
  EXPECT_EQ(refusal_of(repeated("(", 99) + "true" + repeated(")", 99)), "accepted");
  for (const std::string& text : {repeated("(", 5000), repeated("not ", 5000), repeated("true <-> ", 5000),
                                  repeated("forall x: ", 5000), repeated("drop(n) + ", 500) + "1 = 1"}) {
    EXPECT_TRUE(contains(refusal_of(text), "nested past the limit")) << text.substr(0, 20);
  }
  EXPECT_TRUE(contains(refusal_of("n < 1e999999"), "for a literal"));
  EXPECT_TRUE(contains(refusal_of("n < 10^99999 * 10^99999"), "for a literal"));
  EXPECT_TRUE(contains(refusal_of(repeated("true and ", 20'000)), "symbols"));
  EXPECT_TRUE(contains(refusal_of(repeated(" ", 2 << 20)), "bytes"));

  std::string doubling = "def f0 := true;";
  for (int i = 0; i < 40; ++i) {
    const std::string before = "f" + std::to_string(i);
    doubling += "def f" + std::to_string(i + 1) + " := " + before + " and " + before + ";";
  }
  EXPECT_TRUE(contains(refusal_of(doubling + "f40"), "with definitions expanded"));
}

}  // namespace
}  // namespace metallic::proofs
