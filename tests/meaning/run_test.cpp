#include <gtest/gtest.h>

#include "metallic/error.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/contract.hpp"

namespace metallic::meaning {
namespace {

/// The reply of the last algorithm, or its refusal.
std::string reply_of(const std::string& text, const std::string& request) {
  try {
    return answer(*language::parse_file(text, "test").declarations.back().algorithm, request);
  } catch (const Error& refusal) {
    return refusal.what();
  }
}

std::string result_of(const std::string& body, const std::string& n = "1.2.3") {
  return reply_of(
      "algorithm f(n: code) returns r: table var i, k: place; var s: -1 .. 1; begin " + body + " end;",
      "f 7 " + n);
}

TEST(Run, TablesGoOnWithZerosAndStartAtZero) {
  EXPECT_EQ(result_of("r(4) := n(0) + n(9); r(0) := top(n) + top(r) + i;"), "3.0.0.0.6");
  EXPECT_EQ(result_of("r := n; r(2) := 0; r(0) := top(r);"), "2.1");
  EXPECT_EQ(result_of("r(0) := top(n) - c; r(1) := d;", "0"), "4.-3");
}

TEST(Run, LoopsTakeTheirBoundsOnceAndMayBeEmpty) {
  EXPECT_EQ(result_of("k := 2; for j in 0 .. k loop k := 9; r(j) := 1; end loop;"), "1.1.1");
  EXPECT_EQ(result_of("r := n; for j in 0 .. top(r) loop r(j + 3) := 1; end loop;"), "1.1.1.1.2.3");
  EXPECT_EQ(
      result_of(
          "for j in 0 .. -1 loop r(0) := 1; end loop; for j in reverse 3 .. 2 loop r(0) := 1; end loop;"),
      "0");
  EXPECT_EQ(result_of("for j in reverse 0 .. 2 loop r(i) := n(j); i := i + 1; end loop;"), "3.2.1");
  EXPECT_EQ(result_of("for j in 0 .. 1 loop for h in 0 .. 5 loop exit when h = 2; r(j) := r(j) + 1; end "
                      "loop; end loop; return; r := 0;"),
            "2.2");
}

TEST(Run, ExpressionsMeanWhatTheManualSays) {
  EXPECT_EQ(result_of("r(0) := -7 / 2; r(1) := -7 mod 2; r(2) := max(1, 2) * min(3, 4);"), "6.1.-4");
  EXPECT_EQ(
      result_of(
          "if i > 0 and n(i - 1) = 0 or n(0) in {1, 3 .. d} and n(1) not in 0 .. 1 then r := 1; end if;"),
      "1");
  EXPECT_EQ(result_of("r := n(1 .. 1); if r < n and r != 0 and drop(n) < r then r := append0(r); end if;"),
            "2.0.0");
  EXPECT_EQ(result_of("r := weight(top(n) + 1);"), "1.0.0.0");
}

TEST(Run, NamesEachFault) {
  EXPECT_EQ(result_of("r(i - 1) := 0;"), "f uses the place -1 of r in line 1");
  EXPECT_EQ(result_of("s := n(1);"), "f takes s out of its range, to 2, in line 1");
  EXPECT_EQ(result_of("i := 1 / i;"), "f divides by 0 in line 1");
  EXPECT_EQ(reply_of("algorithm g(n: node) returns r: code begin end;\nalgorithm f(n: code) returns r: code "
                     "begin r := g(n); end;",
                     "f 7 0"),
            "f calls g wrongly (n is not of its type: 0 is no node) in line 2");
}

TEST(Run, SaysNeverStopsOnlyWhenThatIsShown) {
  for (const char* body :
       {"while true loop s := 1 - s; end loop;", "while n(i) < d loop i := i + 1; end loop;",
        "loop r(i) := 1; i := i + 2; end loop;", "while i < 1 loop i := i - 1; end loop;",
        "loop r(0) := r(0) + 1; end loop;"}) {
    EXPECT_TRUE(result_of(body).starts_with("f never stops")) << body;
  }
  // Each of these drifts for a long time, and then ends.
  for (const char* body : {"while i < 100000 loop i := i + 1; end loop;",
                           "r(50000) := 1; while r(i) = 0 loop i := i + 1; end loop; r := 0;",
                           "while r(0) != 70000 loop r(0) := r(0) + 1; end loop; r := 0;",
                           "while top(r) < 9000 loop r(i) := 1; i := i + 1; end loop; r := 0;",
                           "i := 9000; r(3) := 1; while r(i) = 0 loop i := i - 1; end loop; r := 0;",
                           "while i * i < 90000000 loop i := i + 1; end loop;",
                           "while r(5000) = 0 loop r(i) := 1; i := i + 1; end loop; r := 0;"}) {
    EXPECT_EQ(result_of(body), "0") << body;
  }
}

TEST(Run, ALimitIsNoVerdict) {
  const auto file = language::parse_file(
      "algorithm f() returns k: place begin while k mod 2 < 2 loop k := k + 1; end loop; end;", "test");
  EXPECT_EQ(run(*file.declarations.front().algorithm, 5, {}, {.most_steps = 10'000}).ending,
            Execution::Ending::undecided);
}

TEST(Contract, ARequestMustMeetTheTypesAndRequires) {
  const std::string text =
      "algorithm f(n: number, s: -1 .. 1) returns r: number, b: boolean requires n > 3 begin r := n; b := s "
      "< 0; end;";
  EXPECT_EQ(reply_of(text, "f 7 100 -1"), "100 true");
  EXPECT_EQ(reply_of(text, "f 7 3 0"), "'requires n > 3' does not hold");
  EXPECT_EQ(reply_of(text, "f 7 9 2"), "s is not of its type: it is outside -1 .. 1");
  EXPECT_EQ(reply_of(text, "f 7 9"), "expected f P n s");
}

TEST(Formulas, TermsBeyondTheAutomataHaveTheirMeaning) {
  const auto holds = [](const char* formula) {
    return holds_on_oracles(language::Statement(formula), {7, {{4, 0, 4}}});
  };
  EXPECT_EQ(holds("n = 100 and length(n) = 3 and top(n) = 2 and digit_sum(n) = 8 and digit(n, 1) = 0 and "
                  "weight(2) = 24"),
            true);
  EXPECT_EQ(holds("n * n = 10000 and (0 - n) / 3 = -34 and (0 - n) mod 3 = 2 and (p - 2) * n = 500"), true);
  EXPECT_EQ(
      holds("level(n) = 3 and ancestor(n, 2) = father(n) and not ancestor(n, 4) >= 0 and length(0) = 1"),
      true);
  EXPECT_EQ(holds("n > 0 and not father[9, 1](n) >= 0"), true);
  EXPECT_EQ(holds("n >= 0 and forall i: digit(n, i) = 0 or exists j: j > i and digit(n, j) = 4"), false);
  EXPECT_EQ(holds("n >= 0 and forall i: digit(n, i) <= 4"), true);
  EXPECT_EQ(holds("n >= 0 and forall m: level(n + m) < 10^9"), std::nullopt);
}

}  // namespace
}  // namespace metallic::meaning
