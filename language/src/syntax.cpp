#include "metallic/language/syntax.hpp"

#include <algorithm>

namespace metallic::language {

std::optional<std::size_t> Sum::as_variable() const {
  if (summands.size() != 1 || p_factor != 0 || constant != 0) return std::nullopt;
  const Summand& only = summands.front();
  return only.function == nullptr && only.factor == 1 ? std::optional(only.variable) : std::nullopt;
}

Sum operator+(Sum a, const Sum& b) {
  for (const Summand& added : b.summands) {
    // Functions are never cancelled: they may be undefined.
    const auto same = std::find_if(a.summands.begin(), a.summands.end(), [&](const Summand& own) {
      return own.function == nullptr && added.function == nullptr && own.variable == added.variable;
    });
    if (same == a.summands.end()) {
      a.summands.push_back(added);
    } else {
      same->factor += added.factor;
    }
  }
  a.p_factor += b.p_factor;
  a.constant += b.constant;
  a.depth = std::max(a.depth, b.depth);
  a.size += b.size;
  return a;
}

Sum operator*(const Number& factor, Sum sum) {
  for (Summand& summand : sum.summands) summand.factor *= factor;
  sum.p_factor *= factor;
  sum.constant *= factor;
  return sum;
}

Sum applied(const Symbol& function, std::vector<Sum> arguments, std::vector<Sum> ranks) {
  Sum sum{.is_word = arguments.front().is_word && function.words == Symbol::Words::kept};
  for (const Sum& argument : arguments) {
    sum.depth = std::max(sum.depth, argument.depth + static_cast<int>(argument.summands.size()));
    sum.size += argument.size;
  }
  sum.summands.push_back(
      {.function = &function, .arguments = std::move(arguments), .ranks = std::move(ranks)});
  return sum;
}

Sum product_of(const Sum& a, const Sum& b) {
  if (a.is_literal()) return a.constant * b;
  if (b.is_literal()) return b.constant * a;
  if (!a.summands.empty()) return b.summands.empty() ? product_of(b, a) : applied(*find_symbol("*"), {a, b});
  const Sum by_q = a.p_factor * applied(*find_symbol("q*"), {b});
  const Number rest = a.constant + 2 * a.p_factor;
  return rest == 0 ? by_q : by_q + rest * b;
}

void for_each_atom(const Formula& formula, const std::function<void(const Formula&)>& visit) {
  if (formula.shape == Shape::atom) visit(formula);
  for (const Formula& part : formula.parts) for_each_atom(part, visit);
}

void for_each_summand(const Sum& sum, const std::function<void(const Summand&)>& visit) {
  for (const Summand& summand : sum.summands) {
    visit(summand);
    for (const Sum& inner : summand.arguments) for_each_summand(inner, visit);
    for (const Sum& inner : summand.ranks) for_each_summand(inner, visit);
  }
}

void for_each_summand(const Formula& formula, const std::function<void(const Summand&)>& visit) {
  for_each_atom(formula, [&](const Formula& atom) {
    for (const Sum& sum : atom.arguments) for_each_summand(sum, visit);
    for (const Sum& sum : atom.ranks) for_each_summand(sum, visit);
  });
}

Formula negation_of(Formula formula) {
  if (formula.shape == Shape::atom || formula.shape == Shape::exists) {
    formula.negated = !formula.negated;
  } else if (formula.shape == Shape::equivalence) {
    formula.parts.back() = negation_of(std::move(formula.parts.back()));
  } else {
    formula.shape = formula.shape == Shape::conjunction ? Shape::disjunction : Shape::conjunction;
    for (Formula& part : formula.parts) part = negation_of(std::move(part));
  }
  return formula;
}

}  // namespace metallic::language
