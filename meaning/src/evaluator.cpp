#include "evaluator.hpp"

#include <algorithm>

#include "metallic/oracles/greedy.hpp"

namespace metallic::meaning {

void Evaluator::assign(std::size_t input, const std::vector<Digit>& digits) {
  values[input] = {oracles::value_of(p_, digits), digits};
}

bool Evaluator::known(const Sum& sum) const {
  const auto all_known = [&](const std::vector<Sum>& sums) {
    return std::all_of(sums.begin(), sums.end(), [&](const Sum& inner) { return known(inner); });
  };
  return std::all_of(sum.summands.begin(), sum.summands.end(), [&](const Summand& summand) {
    return summand.function != nullptr ? all_known(summand.arguments) && all_known(summand.ranks)
                                       : values[summand.variable].has_value();
  });
}

std::optional<Data> Evaluator::values_of(const std::vector<Sum>& sums) {
  Data data;
  for (const Sum& sum : sums) {
    std::optional<Datum> datum = value_of(sum);
    if (!datum) return std::nullopt;
    data.push_back(std::move(*datum));
  }
  return data;
}

std::optional<Datum> Evaluator::value_of(const Summand& summand) {
  if (summand.function == nullptr) return values[summand.variable];
  const std::optional<Data> arguments = values_of(summand.arguments);
  const std::optional<Data> ranks = values_of(summand.ranks);
  if (!arguments || !ranks) return std::nullopt;
  if (searches_ > 0)
    steps_ -= 1 + static_cast<std::int64_t>(mpz_size(arguments->front().number.backend().data()) / 4);
  return meanings_.apply(*summand.function, *arguments, *ranks);
}

std::optional<Datum> Evaluator::value_of(const Sum& sum) {
  Datum total{sum.p_factor * p_ + sum.constant};
  for (const Summand& summand : sum.summands) {
    std::optional<Datum> datum = value_of(summand);
    if (!datum || (sum.summands.size() == 1 && total.number == 0 && summand.factor == 1)) return datum;
    total.number += summand.factor * datum->number;
  }
  return total;
}

Truth Evaluator::atom_truth(const Formula& atom) try {
  if (atom.relation || (searches_ > 0 && --steps_ < 0)) return std::nullopt;
  const std::optional<Data> arguments = values_of(atom.arguments);
  const std::optional<Data> ranks = values_of(atom.ranks);
  if (!arguments || !ranks) return false;
  if (atom.signs != 0) {
    const int sign = arguments->front().number.sign();
    return (atom.signs & (sign < 0 ? kLess : sign == 0 ? kEqual : kGreater)) != 0;
  }
  if (std::any_of(arguments->begin(), arguments->end(), [](const Datum& datum) { return datum.number < 0; }))
    return false;
  if (searches_ > 0)
    steps_ -= static_cast<std::int64_t>(mpz_size(arguments->front().number.backend().data()) / 4);
  return atom.pattern ? meanings_.matches(*atom.pattern, arguments->front(), values)
                      : meanings_.holds(*atom.predicate, *arguments, *ranks);
} catch (const OutOfReach&) {
  return std::nullopt;
}

Truth Evaluator::plain_truth(const Formula& formula) {
  const std::vector<Formula>& parts = formula.parts;
  if (formula.shape == Shape::atom) return atom_truth(formula);
  if (formula.shape == Shape::exists)
    return search(formula.variable, parts[0], [&] { return truth(parts[0]); });
  if (formula.shape == Shape::equivalence) {
    const Truth left = truth(parts[0]);
    const Truth right = left ? truth(parts[1]) : left;
    return right ? Truth(left == right) : right;
  }
  const bool decisive = formula.shape == Shape::disjunction;
  Truth result = !decisive;
  for (const Formula& part : parts) {
    const Truth here = truth(part);
    if (here == decisive) return here;
    if (!here) result.reset();
  }
  return result;
}

Truth Evaluator::truth(const Formula& formula) {
  const Truth plain = plain_truth(formula);
  return plain ? Truth(*plain != formula.negated) : plain;
}

Truth Evaluator::settle(const Formula& formula, Search search) {
  const bool brief = search == Search::brief;
  for (const int width : {brief ? 12 : 30, brief ? 200 : 1000}) {
    width_ = width;
    steps_ = brief ? 400 : 20'000;
    if (const Truth found = truth(formula)) return found;
  }
  return std::nullopt;
}

}  // namespace metallic::meaning
