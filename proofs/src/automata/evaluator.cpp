#include "automata/evaluator.hpp"

#include <stdexcept>
#include <string>

#include "automata/sources.hpp"

namespace metallic::proofs {

Term parameter(std::size_t index) { return variable("k" + std::to_string(index)); }

std::size_t RegionEvaluator::narrow_to(Region* region) {
  region_ = region;
  open_ = nullptr;
  return order_.size();
}

void RegionEvaluator::forget_after(std::size_t mark) {
  for (; order_.size() > mark; order_.pop_back()) known_.erase(order_.back());
}

std::optional<int> RegionEvaluator::value_in(const Register& range, const Term& term) {
  const Linear value = value_of(term.expression);
  std::int64_t at_witness = value.constant;
  for (std::size_t slot = 0; slot < kSlots; ++slot)
    at_witness += value.factors[slot] * region_->witness()[slot];
  if (at_witness < range.low || at_witness > range.high) return std::nullopt;
  // Where it takes several values, these leave a comparison open.
  is_at_most(value, at_witness);
  is_at_most(at_witness, value);
  return static_cast<int>(at_witness);
}

bool RegionEvaluator::is_at_most(const Linear& a, const Linear& b) {
  const Linear gap = b - a;
  if (open_ != nullptr || gap.is_constant()) return gap.constant >= 0;
  const Guard* guard = guard_of(Atom::of(gap));
  const Region::Split parts = region_->split(guard);
  if (parts.yes != nullptr && parts.no != nullptr) open_ = guard;
  return parts.yes != nullptr;
}

Linear RegionEvaluator::value_of(const ExpressionPtr& expression) {
  if (open_ != nullptr) return 0;
  if (expression->kind == Expression::Kind::literal) return expression->value;
  if (expression->kind == Expression::Kind::variable) return slot_of(expression);
  const auto known = known_.find(expression.get());
  if (known != known_.end()) return known->second;
  const Linear value =
      expression->is_condition() ? Linear(truth_of(*expression) ? 1 : 0) : form_of(*expression);
  if (open_ == nullptr) known_.emplace(order_.emplace_back(expression.get()), value);
  return value;
}

bool RegionEvaluator::truth_of(const Expression& condition) {
  const auto& x = condition.operands;
  if (condition.kind == Expression::Kind::negation) return !holds(x[0]);
  if (condition.kind == Expression::Kind::conjunction) return holds(x[0]) && holds(x[1]);
  if (condition.kind == Expression::Kind::disjunction) return holds(x[0]) || holds(x[1]);
  const Linear a = value_of(x[0]);
  const Linear b = value_of(x[1]);
  return is_at_most(a, b) && (condition.kind == Expression::Kind::at_most || is_at_most(b, a));
}

Linear RegionEvaluator::form_of(const Expression& term) {
  const auto& x = term.operands;
  if (term.kind == Expression::Kind::choice) return value_of(holds(x[0]) ? x[1] : x[2]);
  const Linear a = value_of(x[0]);
  const Linear b = value_of(x[1]);
  if (term.kind == Expression::Kind::sum) return a + b;
  if (term.kind == Expression::Kind::difference) return a - b;
  if (term.kind == Expression::Kind::product && a.is_constant()) return a.constant * b;
  if (term.kind == Expression::Kind::product && b.is_constant()) return b.constant * a;
  if (open_ != nullptr) return 0;
  throw std::logic_error("a step of a scan is not linear");
}

Linear RegionEvaluator::slot_of(const ExpressionPtr& variable) const {
  if (variable == place_.q.expression) return Linear::q();
  for (std::size_t track = 0; track < place_.digit.size(); ++track) {
    if (variable == place_.digit[track].expression) return Linear::slot(track);
  }
  for (std::size_t index = 0; index < kMaxParameters; ++index) {
    if (variable->name == parameter(index).expression->name) return Linear::parameter(index);
  }
  throw std::logic_error("a scan uses the foreign variable " + variable->name);
}

}  // namespace metallic::proofs
