#include "metallic/conditions/conditions.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/contract.hpp"
#include "metallic/proofs/decide.hpp"
#include "support/program.hpp"

// The conditions alone, without the tests that the engines run first.
namespace metallic::conditions {
namespace {

using language::Algorithm;

bool is_proved(const Algorithm& algorithm, const proofs::Range& range = {}) {
  const Conditions all = conditions_of(algorithm);
  const auto holds = [&](const language::Statement& form) {
    const proofs::Decision decision = proofs::decide(form, range, {.patience = std::chrono::milliseconds(0)});
    EXPECT_NE(decision.result, proofs::Result::error) << decision.message;
    return decision.result == proofs::Result::proved;
  };
  return all.obstacles.empty() &&
         std::all_of(all.list.begin(), all.list.end(), [&](const Condition& condition) {
           return std::any_of(condition.forms.begin(), condition.forms.end(), holds);
         });
}

bool is_proved(const std::string& text) {
  return is_proved(*language::parse_file(text, "test").declarations.back().algorithm);
}

/// Whether a run fails for some words of a few digits.
bool has_failing_run(const Algorithm& algorithm, std::int64_t p, meaning::Values arguments = {}) {
  if (arguments.size() == algorithm.parameters) {
    if (meaning::admits(algorithm, p, arguments).met != true) return false;
    const meaning::Execution execution = meaning::run(algorithm, p, arguments, {.most_steps = 20'000});
    return execution.ending != meaning::Execution::Ending::stopped ||
           meaning::accepts(algorithm, p, arguments, execution.results).met == false;
  }
  arguments.emplace_back();
  for (std::int64_t count = 0; count < (algorithm.parameters == 1 ? 729 : 27); ++count) {
    arguments.back().table.clear();
    for (std::int64_t rest = count; rest > 0; rest /= p - 2) arguments.back().table.push_back(rest % (p - 2));
    if (has_failing_run(algorithm, p, arguments)) return true;
  }
  return false;
}

language::File sweeps() {
  return language::parse_file(io::read_text_file(testing::source_path("tests/conditions/sweeps.metallic")),
                              "sweeps");
}

TEST(Conditions, SweepsNeedNoAnnotation) {
  for (const language::Declaration& declared : sweeps().declarations)
    EXPECT_TRUE(is_proved(*declared.algorithm)) << declared.name;
}

TEST(Conditions, NoChangedSweepWithAFailingRunIsProved) {
  const std::vector<std::pair<std::string, std::string>> changes{{"0", "1"},
                                                                 {"1", "0"},
                                                                 {"1", "2"},
                                                                 {" + ", " - "},
                                                                 {" - ", " + "},
                                                                 {" + 1", ""},
                                                                 {" - 1", ""},
                                                                 {" < ", " <= "},
                                                                 {" <= ", " < "},
                                                                 {" > ", " >= "},
                                                                 {" >= ", " > "},
                                                                 {" = ", " != "},
                                                                 {" != ", " = "},
                                                                 {" c ", " d "},
                                                                 {" d ", " c "},
                                                                 {" and ", " or "},
                                                                 {" or ", " and "},
                                                                 {"reverse ", ""},
                                                                 {"in ", "in reverse "},
                                                                 {"(i)", "(i + 1)"},
                                                                 {"(j)", "(j - 1)"},
                                                                 {"top(n)", "top(n) - 1"},
                                                                 {"return;", "exit;"}};
  const language::File file = sweeps();
  std::mt19937 random(10);
  int wrong = 0;
  int right_and_proved = 0;
  while (wrong < 150) {
    std::string text = file.declarations[random() % file.declarations.size()].text;
    const auto& change = changes[random() % changes.size()];
    const std::size_t body = text.find("begin");
    const std::size_t at = text.find(change.first, body + random() % (text.size() - body));
    if (at == std::string::npos) continue;
    text.replace(at, change.first.size(), change.second);
    try {
      const auto algorithm = language::parse_file(text, "changed").declarations.front().algorithm;
      const bool fails = has_failing_run(*algorithm, 5);
      const bool proved = is_proved(*algorithm, {5, 5});
      ASSERT_FALSE(fails && proved) << text;
      wrong += fails ? 1 : 0;
      right_and_proved += proved ? 1 : 0;
    } catch (const Error&) {
      // The change left no algorithm.
    }
  }
  EXPECT_GT(right_and_proved, 5);
}

TEST(Conditions, AFaultOrAnEndlessSweepIsNotProved) {
  const std::string head = "algorithm f(n: code) returns r: code, s: 1 .. 2 var i: place; begin s := 1; ";
  EXPECT_TRUE(is_proved(head + "r := n; end;"));
  for (const char* body : {"while n(i) = 0 loop i := i + 1; end loop;", "r(top(n) - 1) := 0;",
                           "r(0) := n(0) + 1;", "r := n; r(1) := d;", "if n(9) = 1 then s := 3; end if;",
                           "if p = 1234567 then r(0) := -1; end if;", "i := 1 / (p - 5);"}) {
    EXPECT_FALSE(is_proved(head + body + " end;")) << body;
  }
  EXPECT_FALSE(
      is_proved("algorithm f(n: code) returns s: 1 .. 2 begin if n(5) = 0 then s := 1; end if; end;"));
}

TEST(Conditions, AnInvariantAndAMeasureMustBothBeRight) {
  const auto with = [](const std::string& hints, const std::string& step) {
    return "algorithm f(n: code) returns r: word ensures r = 0 var k: place; begin r := n; k := top(n); "
           "while k >= 0 " +
           hints + " loop for j in k .. top(n) loop r(j) := 0; end loop; " + step + " end loop; end;";
  };
  const std::string invariant = "invariant k <= top(n) and forall j: j > k -> r(j) = 0 ";
  EXPECT_TRUE(is_proved(with(invariant + "decreases k", "k := k - 1;")));
  EXPECT_FALSE(is_proved(with(invariant, "k := k - 1;")));
  EXPECT_FALSE(is_proved(with("decreases k", "k := k - 1;")));
  EXPECT_FALSE(is_proved(with("invariant false decreases k", "k := k - 1;")));
  EXPECT_FALSE(is_proved(with(invariant + "decreases k", "if n(k) != 4242 then k := k - 1; end if;")));
  EXPECT_FALSE(is_proved(with(invariant + "decreases r", "k := k - 1;")));
}

TEST(Conditions, AnOuterLoopNeedsAMeasureThatNoInnerLoopRaises) {
  const auto with = [](const std::string& measure, const std::string& inner) {
    return "algorithm f(n: code) returns r: word var i, k: place; begin k := top(n); while k >= 0 " +
           measure + " loop i := k; while i >= 1 invariant k >= 0 decreases i loop i := i - 1; " + inner +
           " end loop; k := k - 1; end loop; end;";
  };
  EXPECT_TRUE(is_proved(with("decreases k", "")));
  EXPECT_FALSE(is_proved(with("", "")));
  EXPECT_FALSE(is_proved(with("decreases k", "k := k + 1;")));
}

TEST(Conditions, ACallerRestsOnItsCalleeAndMustKeepItsContract) {
  const auto with = [](const std::string& callee, const std::string& precondition) {
    return "algorithm g(n: code) returns r: code requires n >= 1 ensures r = n begin " + callee +
           " end; algorithm f(n: code) returns r: code requires " + precondition +
           " ensures r = n begin r := g(n); end;";
  };
  EXPECT_TRUE(is_proved(with("r := n;", "n >= 1")));
  EXPECT_FALSE(is_proved(with("r := n;", "n >= 0")));
  EXPECT_FALSE(is_proved(with("r := drop(n);", "n >= 1")));
}

}  // namespace
}  // namespace metallic::conditions
