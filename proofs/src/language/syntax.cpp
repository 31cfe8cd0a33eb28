#include "language/syntax.hpp"

#include <algorithm>

namespace metallic::proofs {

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

Sum operator*(std::int64_t factor, Sum sum) {
  for (Summand& summand : sum.summands) summand.factor *= factor;
  sum.p_factor *= factor;
  sum.constant *= factor;
  return sum;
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

}  // namespace metallic::proofs
