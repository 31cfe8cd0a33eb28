#include "metallic/language/term.hpp"

namespace metallic::language {
namespace {

using Operator = Expression::Kind;

template <class... Operands>
Term term_of(Operator kind, const Operands&... operands) {
  return Term(Expression{kind, {operands.expression...}});
}

template <class... Operands>
Condition condition_of(Operator kind, const Operands&... operands) {
  return {term_of(kind, operands...).expression};
}

}  // namespace

Term::Term(std::int64_t literal) : Term(Expression{.kind = Operator::literal, .value = literal}) {}
Term::Term(const Expression& root) : expression(std::make_shared<const Expression>(root)) {}

Term variable(const std::string& name) { return Term(Expression{.kind = Operator::variable, .name = name}); }

Term operator+(const Term& a, const Term& b) { return term_of(Operator::sum, a, b); }
Term operator-(const Term& a, const Term& b) { return term_of(Operator::difference, a, b); }
Term operator-(const Term& a) { return 0 - a; }
Term operator*(const Term& a, const Term& b) { return term_of(Operator::product, a, b); }
Term operator%(const Term& a, std::int64_t modulus) { return term_of(Operator::remainder, a, Term(modulus)); }
Term choose(const Condition& condition, const Term& yes, const Term& no) {
  return term_of(Operator::choice, condition, yes, no);
}

Condition operator==(const Term& a, const Term& b) { return condition_of(Operator::equal, a, b); }
Condition operator!=(const Term& a, const Term& b) { return !(a == b); }
Condition operator<=(const Term& a, const Term& b) { return condition_of(Operator::at_most, a, b); }
Condition operator<(const Term& a, const Term& b) { return !(b <= a); }
Condition operator>=(const Term& a, const Term& b) { return b <= a; }
Condition operator>(const Term& a, const Term& b) { return b < a; }
Condition between(const Term& low, const Term& a, const Term& high) { return low <= a && a <= high; }

Condition always() { return Term(0) <= Term(1); }
Condition operator!(const Condition& a) { return condition_of(Operator::negation, a); }
Condition operator&&(const Condition& a, const Condition& b) {
  return condition_of(Operator::conjunction, a, b);
}
Condition operator||(const Condition& a, const Condition& b) {
  return condition_of(Operator::disjunction, a, b);
}
Condition implies(const Condition& a, const Condition& b) { return !a || b; }
Condition iff(const Condition& a, const Condition& b) { return implies(a, b) && implies(b, a); }

Condition all_of(const Conditions& conditions) {
  if (conditions.empty()) return always();
  Condition all = conditions.front();
  for (std::size_t i = 1; i < conditions.size(); ++i) all = all && conditions[i];
  return all;
}

}  // namespace metallic::language
