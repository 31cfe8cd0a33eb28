#include "metallic/proofs/obligation.hpp"

#include <unordered_map>

#include "metallic/oracles/number.hpp"
#include "solver/solver.hpp"

namespace metallic::proofs {
namespace {

/// Exact arithmetic on a model. A condition is 1 or 0.
class ModelArithmetic {
 public:
  explicit ModelArithmetic(const Model& model) : model_(model) {}

  oracles::Number value_of(const ExpressionPtr& expression) {
    const auto known = values_.find(expression.get());
    return known != values_.end() ? known->second : values_[expression.get()] = compute(*expression);
  }

 private:
  oracles::Number compute(const Expression& expression) {
    std::vector<oracles::Number> x;
    x.reserve(expression.operands.size());
    for (const ExpressionPtr& operand : expression.operands) x.push_back(value_of(operand));
    switch (expression.kind) {
      case Expression::Kind::literal:
        return expression.value;
      case Expression::Kind::variable:
        return oracles::Number(model_.contains(expression.name) ? model_.at(expression.name) : "0");
      case Expression::Kind::sum:
        return x[0] + x[1];
      case Expression::Kind::difference:
        return x[0] - x[1];
      case Expression::Kind::product:
      case Expression::Kind::conjunction:
        return x[0] * x[1];
      case Expression::Kind::remainder:
        return (x[0] % x[1] + x[1]) % x[1];
      case Expression::Kind::choice:
        return x[0] != 0 ? x[1] : x[2];
      case Expression::Kind::equal:
        return x[0] == x[1] ? 1 : 0;
      case Expression::Kind::at_most:
        return x[0] <= x[1] ? 1 : 0;
      case Expression::Kind::negation:
        return 1 - x[0];
      case Expression::Kind::disjunction:
        break;
    }
    return x[0] + x[1] > 0 ? 1 : 0;
  }

  const Model& model_;
  std::unordered_map<const Expression*, oracles::Number> values_;
};

Discharge prove_goal(Solver& solver, Conditions conditions, const Condition& goal,
                     std::chrono::milliseconds time) {
  conditions.push_back(!goal);
  const Reply reply = solver.check(conditions, time);
  if (reply.answer == Answer::unsat) return {Result::proved};
  if (reply.answer != Answer::sat) {
    return {reply.answer == Answer::unknown ? Result::unknown : Result::error, reply.reason};
  }
  if (ModelArithmetic(reply.model).value_of(all_of(conditions).expression) == 0) {
    return {Result::error, "Z3 gave a model that exact arithmetic rejects"};
  }
  std::string values;
  for (const auto& named : reply.model)
    values += (values.empty() ? "" : ", ") + named.first + " = " + named.second;
  return {Result::refuted, values.empty() ? "it is false" : "it fails at " + values};
}

}  // namespace

Discharge discharge(const Obligation& obligation, std::chrono::milliseconds time) {
  // A fresh context, so that the answer does not depend on what the thread did before.
  Solver solver(Solver::Arithmetic::nonlinear);
  Discharge goal = prove_goal(solver, obligation.hypotheses, obligation.goal, time);
  if (goal.result != Result::proved) return goal;

  // A model against the twin also shows that the hypotheses can be met.
  const Discharge miss = prove_goal(solver, obligation.hypotheses, obligation.twin.value_or(!always()), time);
  if (miss.result == Result::refuted) return goal;
  if (miss.result != Result::proved) return {miss.result, "on its twin or its hypotheses: " + miss.message};
  return {Result::error, obligation.twin ? "its twin holds too, or nothing satisfies its hypotheses"
                                         : "nothing satisfies its hypotheses"};
}

}  // namespace metallic::proofs
