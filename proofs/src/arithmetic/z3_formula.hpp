#pragma once

#include <z3++.h>

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

struct Z3Formula {
  /// What the inputs are, in terms of its constants.
  std::vector<z3::expr> inputs;
  z3::expr condition;
  bool has_quantifiers;
  /// Whether it has no product and no symbol of codes or trees.
  bool is_linear;
};

/// Writes `syntax.failure`, which has no p, with as few quantifiers and equations as it can.
Z3Formula z3_formula_of(z3::context& context, const Statement::Syntax& syntax);

inline z3::expr numeral_of(z3::context& context, const Number& number) {
  return context.int_val(number.str().c_str());
}

}  // namespace metallic::proofs
