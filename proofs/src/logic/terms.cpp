#include "logic/terms.hpp"

#include <algorithm>
#include <utility>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

bool same_sums(const std::vector<Sum>& a, const std::vector<Sum>& b);

bool same_but_for_factor(const Summand& a, const Summand& b) {
  return a.function == b.function && a.variable == b.variable && same_sums(a.arguments, b.arguments) &&
         same_sums(a.ranks, b.ranks);
}

bool same_sums(const std::vector<Sum>& a, const std::vector<Sum>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Sum& x, const Sum& y) {
    return x.constant == y.constant && x.p_factor == y.p_factor &&
           std::equal(x.summands.begin(), x.summands.end(), y.summands.begin(), y.summands.end(),
                      [](const Summand& s, const Summand& t) {
                        return s.factor == t.factor && same_but_for_factor(s, t);
                      });
  });
}

std::size_t size_of(const Sum& sum) {
  std::size_t size = 0;
  for_each_summand(sum, [&](const Summand&) { ++size; });
  return size;
}

/// A function with the factor 0 stays, as it must still be defined.
void add_to(Sum& total, const Number& factor, const Sum& added) {
  total.constant += factor * added.constant;
  total.p_factor += factor * added.p_factor;
  for (Summand summand : added.summands) {
    Budget::tick();
    summand.factor *= factor;
    const auto same = std::find_if(total.summands.begin(), total.summands.end(),
                                   [&](const Summand& own) { return same_but_for_factor(own, summand); });
    if (same == total.summands.end()) {
      total.summands.push_back(std::move(summand));
    } else {
      same->factor += summand.factor;
    }
  }
  std::erase_if(total.summands,
                [](const Summand& own) { return own.function == nullptr && own.factor == 0; });
  Budget::allow_memory(size_of(total), 2000, "summands in a term");
}

/// q n = append0(n) + drop(n), by the lemma `times-q`.
Sum times_q(const Sum& sum) {
  Sum product{.p_factor = sum.constant, .constant = -2 * sum.constant};
  for (const char* name : {"append0", "drop"}) {
    const Symbol& shift = *find_symbol(name);
    for (const Summand& summand : sum.summands)
      add_to(product, summand.factor, applied(shift, {alone(summand)}));
    if (sum.p_factor != 0) add_to(product, sum.p_factor, applied(shift, {Sum{.p_factor = 1}}));
  }
  return product;
}

/// Takes the multiples of the divisor out of the dividend.
Sum divided_by(const Symbol& symbol, Sum dividend, const Sum& divisor) {
  if (!divisor.is_literal() || divisor.constant < 1)
    throw LimitHit("no automaton divides by what is no literal");
  const auto taken_from = [&](Number& factor) {
    const Number rest = (factor % divisor.constant + divisor.constant) % divisor.constant;
    return Number((std::exchange(factor, rest) - rest) / divisor.constant);
  };
  Sum whole{.p_factor = taken_from(dividend.p_factor), .constant = taken_from(dividend.constant)};
  for (Summand& summand : dividend.summands) {
    const Number factor = taken_from(summand.factor);
    if (factor != 0) add_to(whole, factor, alone(summand));
  }
  Sum rest;
  add_to(rest, 1, dividend);
  if (rest.is_literal()) return symbol.name == "/" ? whole : rest;
  if (symbol.name != "/") whole = {};
  add_to(whole, 1, applied(symbol, {rest, divisor}));
  return whole;
}

Sum normalised_alone(Summand summand) {
  const Symbol* function = summand.function;
  if (function == nullptr) return alone(std::move(summand));
  if (!function->decidable) throw LimitHit("no automaton reads '" + function->name + "'");
  for (Sum& argument : summand.arguments) argument = normalised(argument);
  if (function->name == "q*") return times_q(summand.arguments.front());
  if (function->is_operator())
    return divided_by(*function, summand.arguments.front(), summand.arguments.back());
  return alone(std::move(summand));
}

}  // namespace

Sum alone(Summand summand) {
  summand.factor = 1;
  Sum sum;
  sum.summands.push_back(std::move(summand));
  return sum;
}

Sum normalised(const Sum& sum) {
  Sum result{.p_factor = sum.p_factor, .constant = sum.constant, .is_word = sum.is_word};
  for (const Summand& summand : sum.summands) add_to(result, summand.factor, normalised_alone(summand));
  return result;
}

}  // namespace metallic::proofs
