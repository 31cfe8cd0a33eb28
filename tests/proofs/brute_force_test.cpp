#include <gtest/gtest.h>

#include <cstdlib>

#include "metallic/oracles/greedy.hpp"
#include "metallic/proofs/decide.hpp"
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
    const Decision decision = decide(Statement(formula.text()), {}, {.states = 400});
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

}  // namespace
}  // namespace metallic::proofs
