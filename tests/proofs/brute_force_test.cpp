#include <gtest/gtest.h>

#include <cstdlib>

#include "arithmetic/rewrite.hpp"
#include "arithmetic/search.hpp"
#include "metallic/oracles/greedy.hpp"
#include "metallic/proofs/solve.hpp"
#include "random_formula.hpp"

namespace metallic::proofs {
namespace {

/// METALLIC_FORMULAS asks for a longer run.
unsigned formula_count() {
  const char* wanted = std::getenv("METALLIC_FORMULAS");
  return wanted != nullptr ? static_cast<unsigned>(std::stoul(wanted)) : 80;
}

bool fails_somewhere(const RandomFormula& formula, std::int64_t p) {
  const SmallWorld world(p);
  for (std::int64_t x = 0; x <= world.last_small(); ++x) {
    if (!formula.holds(world, x)) return true;
  }
  return false;
}

TEST(BruteForce, AgreesOnRandomBoundedFormulas) {
  unsigned proved = 0;
  unsigned refuted = 0;
  unsigned for_some_p_only = 0;
  for (unsigned seed = 1; seed <= formula_count(); ++seed) {
    const RandomFormula formula(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + formula.text());
    // The limit on states keeps the test short whatever the speed of the machine.
    const Decision decision = decide_symbolically(Statement(formula.text()), {}, {.states = 400});
    ASSERT_NE(decision.result, Result::error) << decision.message;
    if (decision.result == Result::unknown) continue;
    const std::optional<Assignment>& model = decision.counterexample;
    ++(model ? refuted : proved);
    if (decision.fails_for && decision.fails_for->describe() != "p >= 5") ++for_some_p_only;
    if (model) {
      const auto x = oracles::value_of(model->p, model->digits.at(0)).convert_to<std::int64_t>();
      EXPECT_FALSE(formula.holds(SmallWorld(model->p), x));
    }
    for (const std::int64_t p : {5, 6, 7, 8, 9, 12}) {
      if (!model || p < model->p) {
        EXPECT_FALSE(fails_somewhere(formula, p)) << "p = " << p;
      } else if (decision.fails_for) {
        EXPECT_EQ(fails_somewhere(formula, p), decision.fails_for->contains(p)) << "p = " << p;
      }
    }
  }
  EXPECT_GE(proved, formula_count() / 8);
  EXPECT_GE(refuted, formula_count() / 8);
  EXPECT_GE(for_some_p_only, formula_count() / 40);
  EXPECT_GE(proved + refuted, formula_count() * 3 / 4);
  RecordProperty("decided", std::to_string(proved) + " proved, " + std::to_string(refuted) + " refuted");
}

TEST(BruteForce, FindsTheSameSolutionsAsTheEngineForOneP) {
  const std::vector<SmallWorld> worlds{SmallWorld(5), SmallWorld(6), SmallWorld(8)};
  unsigned partly_true = 0;
  for (unsigned seed = 1; seed <= 2 * formula_count(); ++seed) {
    const RandomFormula formula(seed, RandomFormula::Terms::rich);
    const SmallWorld& world = worlds[seed % worlds.size()];
    SCOPED_TRACE("p = " + std::to_string(world.p) + ": " + formula.text());
    std::vector<std::int64_t> expected;
    for (std::int64_t x = 0; x <= world.last_small(); ++x) {
      if (formula.holds(world, x)) expected.push_back(x);
    }
    const Solutions found = Question(R"(matches(x, ". .?") and )" + formula.body()).solutions(world.p, 100);
    ASSERT_EQ(found.limit, "");
    std::vector<std::int64_t> actual;
    actual.reserve(found.smallest.size());
    for (const Assignment& solution : found.smallest)
      actual.push_back(std::stoll(decimal_value(world.p, solution.digits.at(0))));
    EXPECT_EQ(actual, expected);
    EXPECT_FALSE(found.has_more);
    partly_true += !expected.empty() && std::ssize(expected) <= world.last_small() ? 1U : 0U;
  }
  EXPECT_GE(partly_true, formula_count() / 2);
}

TEST(BruteForce, FindsTheSameFailingPAsArithmetic) {
  unsigned for_some_p_only = 0;
  for (unsigned seed = 1; seed <= formula_count(); ++seed) {
    const RandomFormula formula(seed, RandomFormula::Terms::arithmetic);
    SCOPED_TRACE(formula.body());
    const Decision decision = decide(Statement("x <= 3 -> " + formula.body()));
    ASSERT_TRUE(decision.result == Result::proved || decision.fails_for) << decision.message;
    SmallWorld world(5);
    for (; world.p <= 70; ++world.p) {
      bool fails = false;
      for (std::int64_t x = 0; x <= 3; ++x) fails = fails || !formula.holds(world, x);
      EXPECT_EQ(fails, decision.fails_for && decision.fails_for->contains(world.p)) << "p = " << world.p;
    }
    for_some_p_only += decision.fails_for && decision.fails_for->describe() != "p >= 5" ? 1U : 0U;
  }
  EXPECT_GE(for_some_p_only, formula_count() / 20);
}

TEST(Engines, Z3AndTheAutomataInBaseTwoAgree) {
  const SmallWorld world(6);
  for (unsigned seed = 1; seed <= formula_count() / 4; ++seed) {
    const RandomFormula formula(seed, RandomFormula::Terms::arithmetic);
    SCOPED_TRACE(formula.body());
    Statement::Syntax syntax = Statement("x <= 20 -> " + formula.body()).syntax();
    syntax.failure = with_p(syntax.failure, {.constant = world.p});
    // Formulas so small are always settled by the automata first.
    EXPECT_EQ(smallest_by_z3(syntax, 3), smallest_numbers(syntax, 3));
  }
}

TEST(Engines, ThoseForOnePAndForEveryPAgreeWithoutBounds) {
  unsigned compared = 0;
  for (unsigned seed = 1001; seed <= 1000 + formula_count() / 2; ++seed) {
    const Statement statement(RandomFormula(seed).unbounded_text());
    SCOPED_TRACE(statement.text());
    const Decision all = decide_symbolically(statement, {}, {.states = 200});
    ASSERT_NE(all.result, Result::error) << all.message;
    for (const std::int64_t p : {5, 6, 9}) {
      const Decision one = decide(statement, {p, p});
      ASSERT_TRUE(one.result == Result::proved || one.result == Result::refuted) << one.message;
      if (all.result != Result::proved && !all.fails_for) continue;
      EXPECT_EQ(one.result == Result::refuted, all.fails_for && all.fails_for->contains(p)) << "p = " << p;
      ++compared;
    }
  }
  EXPECT_GE(compared, formula_count() / 2);
}

}  // namespace
}  // namespace metallic::proofs
