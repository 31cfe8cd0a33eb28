#pragma once

#include <functional>

#include "meanings.hpp"
#include "metallic/meaning/evaluate.hpp"

namespace metallic::meaning {

using Truth = std::optional<bool>;

/// Evaluation in three values. A quantifier is searched between the bounds that its conjuncts give, and its
/// truth stays open if the search was cut short.
class Evaluator {
 public:
  /// Each quantifier tries at most `width` values, and all together do about `steps` of work.
  Evaluator(const Statement::Syntax& syntax, std::int64_t p, int width = 0, std::int64_t steps = 0)
      : values(syntax.variables.size()), syntax_(syntax), p_(p), meanings_(p), width_(width), steps_(steps) {}

  /// Tries ever wider searches, so that nested quantifiers do not spend all steps on their first values.
  Truth settle(const Formula& formula, Search search);
  Truth truth(const Formula& formula);
  /// Nothing if it is undefined. Throws `OutOfReach`.
  std::optional<Datum> value_of(const Sum& sum);
  std::optional<Datum> value_of(const Summand& summand);
  bool known(const Sum& sum) const;
  /// Holds the value of each number or word with which `body` is true.
  Interval bounds_of(std::size_t variable, const Formula& body);
  /// Whether `test` holds for some value within those bounds.
  Truth search(std::size_t variable, const Formula& body, const std::function<Truth()>& test);

  void assign(std::size_t input, const std::vector<Digit>& digits);
  bool exhausted() const { return steps_ < 0; }
  const Meanings& meanings() const { return meanings_; }

  Valuation values;

 private:
  std::optional<Data> values_of(const std::vector<Sum>& sums);
  Truth atom_truth(const Formula& atom);
  Truth plain_truth(const Formula& formula);
  Datum word_number(std::int64_t index) const;
  void narrow(Interval& bounds, std::size_t variable, const Formula& formula);
  Interval related(std::size_t variable, const Formula& atom);
  Interval solved(std::size_t variable, const Formula& atom);
  std::optional<oracles::Number> horizon(std::size_t variable, const Formula& body);

  const Statement::Syntax& syntax_;
  std::int64_t p_;
  Meanings meanings_;
  int width_;
  std::int64_t steps_;
  /// Work counts only within a search, so that a formula without quantifiers always has a truth.
  int searches_ = 0;
  int place_searches_ = 0;
  std::optional<std::vector<bool>> places_;
};

}  // namespace metallic::meaning
