#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// Whether it has no word and no symbol of codes or trees, and divides by literals only.
bool is_arithmetic(const Statement::Syntax& syntax);
/// Whether some term has p or a variable for a factor.
bool has_products(const Formula& formula);
bool mentions_p(const Formula& formula);

/// Plain arithmetic that fails wherever the statement does: each other atom takes the side of failure.
Statement::Syntax arithmetic_part(Statement::Syntax syntax);

/// With `value` for p in all terms.
Formula with_p(Formula formula, const Sum& value);

/// The question for which p of a range a statement fails. Its one input is p, as an ordinary variable.
class FailingPQuestion {
 public:
  FailingPQuestion(const Statement::Syntax& syntax, const Range& range);

  /// The p from `low` on, and below `end`, that fail.
  Statement::Syntax failing(const std::optional<Number>& end = {}) const;
  /// The p from `low` on for which just one of p and p + `period` fails.
  Statement::Syntax changing(std::int64_t period, const Number& low) const;

 private:
  Formula fails_at(std::int64_t offset) const;
  Formula p_is(unsigned signs, const Number& bound) const;
  Statement::Syntax asking(std::vector<Formula> conditions) const;

  const Statement::Syntax& syntax_;
  Range range_;
  Sum p_;
};

}  // namespace metallic::proofs
