#include "arithmetic/rewrite.hpp"

#include <algorithm>

namespace metallic::proofs {
namespace {

Sum sum_with_p(const Sum& sum, const Sum& value) {
  Sum result{.constant = sum.constant, .is_word = sum.is_word};
  if (sum.p_factor != 0) result = result + sum.p_factor * value;
  for (Summand summand : sum.summands) {
    for (Sum& argument : summand.arguments) argument = sum_with_p(argument, value);
    for (Sum& rank : summand.ranks) rank = sum_with_p(rank, value);
    if (summand.function != nullptr && summand.function->name == "q*") {
      result = result + summand.factor * product_of(value + Sum{.constant = -2}, summand.arguments.front());
    } else {
      result = result + Sum{.summands = {summand}};
    }
  }
  return result;
}

/// It follows from the formula if `weaker`, and else implies it.
Formula without_symbols(Formula formula, bool weaker) {
  if (formula.shape == Shape::atom || formula.shape == Shape::equivalence) {
    if (is_arithmetic({{}, {}, formula}) && !has_products(formula)) return formula;
    return {.shape = weaker ? Shape::conjunction : Shape::disjunction};
  }
  for (Formula& part : formula.parts) part = without_symbols(std::move(part), weaker != formula.negated);
  return formula;
}

}  // namespace

Statement::Syntax arithmetic_part(Statement::Syntax syntax) {
  syntax.failure = without_symbols(std::move(syntax.failure), true);
  // No atom that is left mentions a word.
  for (Variable& variable : syntax.variables) variable.is_word = false;
  return syntax;
}

bool is_arithmetic(const Statement::Syntax& syntax) {
  bool plain = std::none_of(syntax.variables.begin(), syntax.variables.end(),
                            [](const Variable& variable) { return variable.is_word; });
  for_each_atom(syntax.failure, [&](const Formula& atom) { plain = plain && atom.signs != 0; });
  for_each_summand(syntax.failure, [&](const Summand& summand) {
    const Symbol* function = summand.function;
    if (function == nullptr) return;
    const bool divides = function->name == "/" || function->name == "mod";
    plain = plain && function->is_operator() && (!divides || summand.arguments.back().is_literal());
  });
  return plain;
}

bool has_products(const Formula& formula) {
  bool found = false;
  for_each_summand(formula, [&](const Summand& summand) {
    found = found || (summand.function != nullptr && summand.function->name.ends_with('*'));
  });
  return found;
}

bool mentions_p(const Formula& formula) {
  bool found = false;
  const auto look = [&](const std::vector<Sum>& sums) {
    for (const Sum& sum : sums) found = found || sum.p_factor != 0;
  };
  for_each_atom(formula, [&](const Formula& atom) { look(atom.arguments); });
  for_each_summand(formula, [&](const Summand& summand) {
    look(summand.arguments);
    found = found || (summand.function != nullptr && summand.function->name == "q*");
  });
  return found;
}

Formula with_p(Formula formula, const Sum& value) {
  for (Formula& part : formula.parts) part = with_p(std::move(part), value);
  for (Sum& argument : formula.arguments) argument = sum_with_p(argument, value);
  for (Sum& rank : formula.ranks) rank = sum_with_p(rank, value);
  return formula;
}

FailingPQuestion::FailingPQuestion(const Statement::Syntax& syntax, const Range& range)
    : syntax_(syntax), range_(range), p_{.summands = {{.variable = syntax.variables.size()}}} {}

Statement::Syntax FailingPQuestion::failing(const std::optional<Number>& end) const {
  std::vector<Formula> conditions{p_is(kEqual | kGreater, range_.low), fails_at(0)};
  if (end) conditions.push_back(p_is(kLess, *end));
  return asking(std::move(conditions));
}

Statement::Syntax FailingPQuestion::changing(std::int64_t period, const Number& low) const {
  return asking({p_is(kEqual | kGreater, low),
                 {.shape = Shape::equivalence, .parts = {fails_at(0), negation_of(fails_at(period))}}});
}

Formula FailingPQuestion::fails_at(std::int64_t offset) const {
  Formula formula = with_p(syntax_.failure, p_ + Sum{.constant = offset});
  for (auto input = syntax_.inputs.rbegin(); input != syntax_.inputs.rend(); ++input) {
    Formula outer{.shape = Shape::exists, .variable = *input};
    outer.parts.push_back(std::move(formula));
    formula = std::move(outer);
  }
  if (!range_.high) return formula;
  return {.shape = Shape::conjunction, .parts = {p_is(kLess | kEqual, *range_.high - offset), formula}};
}

Formula FailingPQuestion::p_is(unsigned signs, const Number& bound) const {
  return {.signs = signs, .arguments = {p_ + Sum{.constant = -bound}}};
}

Statement::Syntax FailingPQuestion::asking(std::vector<Formula> conditions) const {
  Statement::Syntax question{
      syntax_.variables, {syntax_.variables.size()}, joined(Shape::conjunction, std::move(conditions))};
  question.variables.push_back({"p"});
  return question;
}

}  // namespace metallic::proofs
