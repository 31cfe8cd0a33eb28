#include <fmt/format.h>

#include <algorithm>

#include "lowering.hpp"
#include "metallic/error.hpp"

// Terms and comparisons. What would make the scan of a linear relation wide gets a variable of its own.
namespace metallic::certify {

using namespace language;

namespace {

constexpr int kLargestFactor = 3;
constexpr int kLargestConstant = 8;

std::string name_of_signs(unsigned signs) {
  return std::string(signs & kLess ? "<" : "") + (signs & kGreater ? ">" : "") + (signs & kEqual ? "=" : "");
}

std::int64_t machine_integer(const Number& number) {
  if (abs(number) > INT64_MAX / 2) throw Error("a number beside p or a parameter is too large");
  return number.convert_to<std::int64_t>();
}

}  // namespace

Lowering::Combination& Lowering::Combination::add(const Number& factor, const Combination& other) {
  for (const auto& term : other.factors) factors[term.first] += factor * term.second;
  std::erase_if(factors, [](const auto& term) { return term.second == 0; });
  of_q += factor * other.of_q;
  constant += factor * other.constant;
  return *this;
}

std::optional<Constant> Lowering::constant_of(const Combination& sum) const {
  if (!sum.factors.empty() && sum.factors.rbegin()->first >= parameters_) return std::nullopt;
  Constant constant{machine_integer(sum.constant), machine_integer(sum.of_q)};
  for (const auto& term : sum.factors) constant.of_parameters[term.first] = machine_integer(term.second);
  return constant;
}

FormulaId Lowering::compared(Combination sum, unsigned signs) {
  const std::string comparison = name_of_signs(signs);
  if (const std::optional<Constant> constant = constant_of(sum))
    return scan_atom(fmt::format("bound:{}{}0", constant->name(), comparison), bound_scan(*constant, signs),
                     {});
  Scope scope;
  if (abs(sum.of_q) > 1) sum.factors[q_variable(scope)] = std::exchange(sum.of_q, 0);
  if (abs(sum.constant) > kLargestConstant) {
    const Number number = abs(sum.constant);
    const auto definition = [&](std::size_t literal) {
      return scan_atom("literal:" + number.str(), literal_scan(number, range_), {literal},
                       " " + to_string(range_));
    };
    sum.factors[some(scope, definition)] = std::exchange(sum.constant, 0).sign();
  }
  Constant rest{machine_integer(sum.constant), machine_integer(sum.of_q)};
  std::vector<std::size_t> variables;
  std::vector<int> factors;
  std::vector<bool> are_words;
  for (const auto& term : sum.factors) {
    const auto definition = [&](std::size_t whole) {
      return is_multiple(whole, abs(term.second), term.first);
    };
    const bool is_small = abs(term.second) <= kLargestFactor;
    if (is_small && term.first < parameters_) {
      rest.of_parameters[summed_.emplace_back(term.first)] = machine_integer(term.second);
      continue;
    }
    variables.push_back(is_small ? term.first : some(scope, definition));
    factors.push_back(is_small ? term.second.convert_to<int>() : term.second.sign());
    are_words.push_back(goal_.is_word[variables.back()]);
  }
  if (variables.size() > kMostTracks) throw Error("a comparison has too many summands");
  if (rest.name() == "0" && are_words == std::vector{false, false} && factors[0] == -factors[1]) {
    if (factors[0] < 0) std::swap(variables[0], variables[1]);
    return closed(scope, scan_atom("order:" + comparison, order_scan(signs), variables));
  }
  std::string name = "linear:";
  for (std::size_t i = 0; i < factors.size(); ++i)
    name += fmt::format("{}{},", factors[i], are_words[i] ? "w" : "");
  return closed(scope, scan_atom(name + rest.name() + comparison + "0",
                                 linear_scan(factors, are_words, rest, signs), variables));
}

// f x is 2 (f / 2) x + (f mod 2) x.
FormulaId Lowering::is_multiple(std::size_t whole, const Number& factor, std::size_t variable) {
  if (factor > INT64_MAX) throw Error("a factor is too large");
  Scope scope;
  const std::size_t half = variable_of({{{variable, factor / 2}}}, scope);
  const Combination rest = Combination{{{half, 2}, {whole, -1}}}.add(factor % 2, Combination::of(variable));
  return closed(scope, compared(rest, kEqual));
}

std::size_t Lowering::q_variable(Scope& scope) {
  return some(scope, [&](std::size_t q) { return compared({{{q, 1}}, -1}, kEqual); });
}

std::size_t Lowering::variable_of(const Combination& sum, Scope& scope) {
  const auto only = sum.factors.begin();
  if (sum.factors.size() == 1 && sum.of_q == 0 && sum.constant == 0 && only->second == 1 &&
      only->first >= parameters_ && !goal_.is_word[only->first])
    return only->first;
  return some(scope, [&](std::size_t value) {
    return compared(Combination(sum).add(-1, Combination::of(value)), kEqual);
  });
}

std::size_t Lowering::argument(const Sum& sum, Scope& scope) {
  const Combination value = combination(sum, scope);
  return sum.is_word ? value.factors.begin()->first : variable_of(value, scope);
}

Lowering::Combination Lowering::combination(const Sum& sum, Scope& scope) {
  Combination total{{}, sum.p_factor, sum.constant + 2 * sum.p_factor};
  // Quantifiers are removed from the inside out, so the larger subterms, which bring more tracks, go first.
  std::multimap<std::size_t, const Summand*, std::greater<>> by_size;
  for (const Summand& summand : sum.summands) {
    std::size_t size = 0;
    for (const Sum& inner : summand.arguments) for_each_summand(inner, [&](const Summand&) { ++size; });
    by_size.emplace(size, &summand);
  }
  for (const auto& sized : by_size) total.add(sized.second->factor, value_of(*sized.second, scope));
  return total;
}

Lowering::Combination Lowering::value_of(const Summand& summand, Scope& scope) {
  if (summand.function == nullptr) return Combination::of(base_ + summand.variable);
  const std::string& name = summand.function->name;
  if (summand.function != find_symbol(name)) throw Error("the checker has no automaton for '" + name + "'");
  const Sum& first = summand.arguments.front();
  if (name == "value") return combination(first, scope);
  if (name == "q*") return times_q(combination(first, scope), scope);
  if ((name == "/" || name == "mod") && summand.arguments[1].is_literal()) {
    Combination dividend = combination(first, scope);
    const Combination whole = quotient(dividend, summand.arguments[1].constant, scope);
    return name == "/" ? whole : dividend.add(-summand.arguments[1].constant, whole);
  }
  const auto definition = [&](std::size_t value) {
    Scope inner;
    const FormulaId applied = symbol_atom(name, summand.ranks, {argument(first, inner), value});
    return closed(inner, applied);
  };
  return Combination::of(some(scope, definition, first.is_word && name != "signature"));
}

// As q m_i = m_(i+1) + m_(i-1), q x is append0(x) + drop(x).
Lowering::Combination Lowering::times_q(Combination sum, Scope& scope) {
  Combination product{.of_q = sum.constant};
  if (sum.of_q != 0) sum.factors[q_variable(scope)] = sum.of_q;
  for (const auto& term : sum.factors) {
    const std::size_t code = variable_of(Combination::of(term.first), scope);
    for (const char* shift : {"append0", "drop"}) {
      const auto definition = [&](std::size_t value) { return symbol_atom(shift, {}, {code, value}); };
      product.factors[some(scope, definition)] = term.second;
    }
  }
  return product;
}

// The multiples of the divisor are taken out first, so that what is left is not negative.
Lowering::Combination Lowering::quotient(const Combination& dividend, const Number& divisor, Scope& scope) {
  const auto floor = [&](const Number& number) {
    return (number - (number % divisor + divisor) % divisor) / divisor;
  };
  Combination whole{{}, floor(dividend.of_q), floor(dividend.constant)};
  for (const auto& term : dividend.factors) whole.add(floor(term.second), Combination::of(term.first));
  some(scope, [&](std::size_t more) {
    const Combination rest = Combination(dividend).add(-divisor, whole.add(1, Combination::of(more)));
    const FormulaId not_negative = compared(rest, kEqual | kGreater);
    return goal_.all({not_negative, compared(Combination(rest).add(-divisor, {.constant = 1}), kLess)});
  });
  return whole;
}

}  // namespace metallic::certify
