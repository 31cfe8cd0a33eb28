#pragma once

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

inline Formula some_such(std::size_t variable, Formula body) {
  Formula formula{.shape = Shape::exists, .variable = variable};
  formula.parts.push_back(std::move(body));
  return formula;
}

/// Adds up outside a quantifier what does not depend on it: in `exists k: black(i + n - m + k)`, one new
/// variable stands for `i + n - m`. That is done where the sum cannot be negative and the quantifier gains no
/// track.
void hoist_sums(Statement::Syntax& syntax);

}  // namespace metallic::proofs
