#include "metallic/language/file.hpp"

#include <gtest/gtest.h>

#include "metallic/error.hpp"
#include "metallic/proofs/decide.hpp"
#include "support/program.hpp"

namespace metallic::language {
namespace {

using metallic::testing::contains;

std::string fault_in(const std::string& text) {
  try {
    parse_file(text, "f.metallic");
  } catch (const Error& refusal) {
    return refusal.what();
  }
  return "accepted";
}

std::string fault_in_body(const std::string& body) {
  return fault_in("algorithm f(n: code) returns r: code var i: place;\nbegin\n" + body + "\nend;");
}

std::string many(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

bool holds(const std::string& formula) {
  return proofs::decide(Statement(formula)).result == proofs::Result::proved;
}

TEST(File, ErrorsGiveFileLineAndColumn) {
  EXPECT_EQ(fault_in("\n  clam a := true;"),
            "f.metallic:2:3: expected 'claim', 'algorithm', 'operation', 'def' or 'param', found 'clam'; did "
            "you mean claim?");
  EXPECT_EQ(fault_in("claim a := true;\nclaim a := true;"),
            "f.metallic:2:7: 'a' is already declared in line 1");
  EXPECT_EQ(fault_in("claim a expect true := true;"),
            "f.metallic:1:16: expected one of proved, tested, refuted, found 'true'");
  EXPECT_EQ(fault_in_body("r(i) = 1;"), "f.metallic:3:6: an assignment is written ':='");
  EXPECT_EQ(fault_in_body("if i = 0 then r := n; end loop;"),
            "f.metallic:3:23: expected 'end if', found 'end loop'");
  EXPECT_EQ(fault_in_body("exit;"), "f.metallic:3:1: 'exit' stands in no loop; 'return' ends the algorithm");
  EXPECT_TRUE(fault_in_body("r := n + 1;").starts_with("f.metallic:3:6: expected a table"));
  EXPECT_TRUE(fault_in_body("i := n;").starts_with("f.metallic:3:6: expected an integer, found a table"));
  EXPECT_TRUE(fault_in_body("r := f(n);").starts_with("f.metallic:3:6: 'f' is not declared"));
  EXPECT_TRUE(contains(fault_in("operation f(n: code) returns r: code requires r = 1;"),
                       "1:47: 'r' is not known here"));
  EXPECT_TRUE(contains(fault_in("operation f(n: code) returns c: code;"), "c and d are p-4 and p-3"));
}

TEST(File, ADefinitionOfTheBlackTreeIsNeverTakenForAVariable) {
  EXPECT_TRUE(contains(fault_in("def k := father(7); claim a := b_k = 2;"), "write b_k()"));
}

TEST(File, NoNewWordTakesANameAway) {
  EXPECT_EQ(fault_in("def level(n) := n; claim claim := begin + end + loop + expect + param + mod + if + "
                     "level(place) >= 0;"),
            "accepted");
  EXPECT_TRUE(holds("def weight(n) := n + 1; def length := 2; weight(mod) + param + if > mod + length - 2"));
  EXPECT_TRUE(holds("x = 2or x != 2"));
}

TEST(File, AcceptsTheUsualOtherSpellings) {
  EXPECT_TRUE(holds("!(n > 2 && n < 1) || false"));
  EXPECT_TRUE(holds("2n + 3(n + 1) = 5 * n + 3 and 10^3 = 1e3 and 7 % 4 = 3 and matches(0, “0”)"));
}

TEST(File, ATermMayHaveCasesAndADefinitionTheBlackTree) {
  EXPECT_TRUE(holds("def gap(a, b) := if a < b then b - a else a - b; gap(x, y) + gap(y, z) >= gap(x, z)"));
  EXPECT_TRUE(holds("n >= 1 -> last_son(n) = first_son(n) + if black(n) then p - 4 else p - 3"));
  EXPECT_FALSE(holds("(if exists h: n = 2 * h then 1 else 0) = 1"));
  EXPECT_TRUE(holds(
      "def up(n) := father(n); def two_up(n) := up(up(n)); n >= 2 -> b_two_up(n) = b_father(b_father(n))"));
  EXPECT_FALSE(holds("def up(n) := father(n); n >= 2 -> b_up(n) = up(n)"));
}

TEST(File, AttributesMayStandAnywhereInAHeader) {
  const File file = parse_file(
      "algorithm a expect refuted (n: code) returns r: code begin end;\n"
      "algorithm b(n: code) \"One\" \"two.\" returns r: code ensures r = n expect refuted for p >= 6 begin "
      "end;\n"
      "algorithm e/1 like b replace \"r = n\" with \"r = 0\";",
      "f");
  EXPECT_EQ(file.find("a")->attributes.expect, "refuted");
  EXPECT_EQ(file.find("b")->attributes.description, "One two.");
  EXPECT_EQ(file.find("b")->attributes.lowest_p, 6);
  EXPECT_EQ(file.find("e/1")->algorithm->postconditions.front().text, "r = 0");
}

TEST(File, AClaimStandsAloneWithWhatItUses) {
  const File file = parse_file(
      "param i, j; def a := 1; def b(x) := x + j; def unused := 2; claim one := b(a) -- so\n > j;", "f");
  EXPECT_EQ(file.declarations.front().statement->text(),
            "param j;\ndef a := 1;\ndef b(x) := x + j;\nb(a) # so\n > j");
}

TEST(File, RefusesWhatIsPastALimit) {
  for (const std::string& body :
       {many("if i = 0 then ", 5000), "i := " + many("(", 5000), "i := " + many("- ", 5000),
        "i := 1" + many(" + 1", 5000), "if " + many("not ", 5000), many("i := 1; ", 6000),
        many("r := weight(1); ", 300)}) {
    EXPECT_TRUE(contains(fault_in_body(body), "past the limit")) << body.substr(0, 30);
  }
  std::string doubling = "def f0(x) := x + x;";
  for (int i = 0; i < 8; ++i)
    doubling +=
        "def f" + std::to_string(i + 1) + "(x) := f" + std::to_string(i) + "(f" + std::to_string(i) + "(x));";
  EXPECT_TRUE(contains(fault_in(doubling + "algorithm f() returns k: place begin k := f8(k); end;"),
                       "past the limit"));
  EXPECT_TRUE(contains(fault_in("claim a := 0 = 0" + many(" + (if n = 0 then 1 else 2)", 60) + ";"),
                       "past the limit"));
  EXPECT_TRUE(contains(fault_in(many("# a comment\n", 100'000)), "past the limit"));
}

}  // namespace
}  // namespace metallic::language
