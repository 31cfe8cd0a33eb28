#include <algorithm>

#include "lowering.hpp"
#include "metallic/language/places.hpp"
#include "metallic/language/print.hpp"

// Building formulas, and putting terms into them.
namespace metallic::conditions {
namespace {

bool is_constant(const Formula& formula, Shape shape) {
  return formula.shape == shape && formula.parts.empty();
}

}  // namespace

Sum gathered(const Sum& sum, const Variables& variables, bool all) {
  Sum result = sum;
  result.summands.clear();
  std::map<std::string, std::size_t> indices;
  const auto is_total = [&](const Summand& summand) {
    return all || summand.function == nullptr ||
           ((summand.function == find_symbol("value") || is_end_of_table(summand)) &&
            summand.arguments[0].as_variable());
  };
  for (const Summand& summand : sum.summands) {
    Summand unit = summand;
    unit.factor = 1;
    const auto index =
        indices.try_emplace(to_string({.summands = {unit}}, variables.list), result.summands.size());
    if (index.second || !is_total(summand)) {
      result.summands.push_back(summand);
    } else {
      result.summands[index.first->second].factor += summand.factor;
    }
  }
  std::erase_if(result.summands,
                [&](const Summand& summand) { return summand.factor == 0 && is_total(summand); });
  return result;
}

Formula comparison(const Sum& difference, unsigned signs) {
  if (!difference.is_literal()) return {.signs = signs, .arguments = {difference}};
  return truth_of((signs & (difference.constant < 0    ? kLess
                            : difference.constant == 0 ? kEqual
                                                       : kGreater)) != 0);
}

Formula combined(Shape shape, std::vector<Formula> parts) {
  if (shape == Shape::equivalence) {
    for (std::size_t i = 0; i < 2; ++i) {
      if (is_constant(parts[i], Shape::conjunction)) return parts[1 - i];
      if (is_constant(parts[i], Shape::disjunction)) return negation_of(parts[1 - i]);
    }
    return {.shape = shape, .parts = std::move(parts)};
  }
  const Shape opposite = shape == Shape::conjunction ? Shape::disjunction : Shape::conjunction;
  if (std::any_of(parts.begin(), parts.end(),
                  [&](const Formula& part) { return is_constant(part, opposite); }))
    return {.shape = opposite};
  std::erase_if(parts, [&](const Formula& part) { return is_constant(part, shape); });
  return joined(shape, std::move(parts));
}

Formula exists(std::size_t variable, Formula body) {
  if (body.shape != Shape::atom && body.parts.empty()) return body;
  return {.shape = Shape::exists, .parts = {std::move(body)}, .variable = variable};
}

Sum Substitution::operator()(const Sum& sum) {
  Sum total{.p_factor = sum.p_factor, .constant = sum.constant};
  for (const Summand& summand : sum.summands) {
    std::vector<Sum> arguments;
    std::vector<Sum> ranks;
    for (const Sum& argument : summand.arguments) arguments.push_back((*this)(argument));
    for (const Sum& rank : summand.ranks) ranks.push_back((*this)(rank));
    Sum term =
        summand.function == nullptr ? terms_.at(summand.variable)
        : summand.function == find_symbol("value") && !arguments[0].is_word && summand.arguments[0].is_word
            ? arguments[0]
        : summand.function == find_symbol("*") ? product_of(arguments[0], arguments[1])
                                               : applied(*summand.function, arguments, ranks);
    if (sum.is_word) return term;
    total = total + summand.factor * term;
  }
  return gathered(total, variables_);
}

Formula Substitution::operator()(const Formula& formula, int depth) {
  Formula result = formula;
  result.negated = false;
  result.is_premise = false;
  if (formula.shape == Shape::exists) {
    // Named by its depth, so that equal texts mean equal formulas.
    const std::size_t variable =
        variables_.add("#" + std::to_string(depth), clause_.syntax.variables[formula.variable].is_word);
    terms_[formula.variable] = variables_.term_of(variable);
    result = exists(variable, (*this)(formula.parts.front(), depth + 1));
  } else if (formula.shape != Shape::atom) {
    for (Formula& part : result.parts) part = (*this)(part, depth);
    result = combined(formula.shape, std::move(result.parts));
  } else {
    for (Sum& argument : result.arguments) argument = (*this)(argument);
    for (Sum& rank : result.ranks) rank = (*this)(rank);
    if (formula.signs != 0) result = comparison(result.arguments.front(), formula.signs);
  }
  return formula.negated ? negation_of(std::move(result)) : result;
}

std::string key_of(const Formula& formula, const Variables& variables) {
  std::string key = (formula.negated ? "!" : "") + std::to_string(static_cast<int>(formula.shape)) + "(";
  if (formula.shape == Shape::exists) key += variables.list[formula.variable].is_word ? "word " : "number ";
  if (formula.shape == Shape::atom) key += atom_to_string(formula, variables.list);
  for (const Formula& part : formula.parts) key += key_of(part, variables);
  return key + ")";
}

std::set<std::size_t> variables_in(const Formula& formula) {
  std::set<std::size_t> found;
  for (const Formula& part : formula.parts) found.merge(variables_in(part));
  if (formula.shape == Shape::exists) found.erase(formula.variable);
  if (formula.shape != Shape::atom) return found;
  for_each_summand(formula, [&](const Summand& summand) {
    if (summand.function == nullptr) found.insert(summand.variable);
  });
  return found;
}

Formula is_place(std::size_t variable, bool may_be_below_zero, const Variables& variables) {
  return {.pattern = std::make_shared<Pattern>(parse_pattern(may_be_below_zero ? "1 0* | 0" : "1 0*", 0)),
          .arguments = {variables.term_of(variable)}};
}

}  // namespace metallic::conditions
