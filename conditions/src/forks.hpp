#pragma once

#include "block.hpp"

// How a way through a block splits or ends, from however deep in an expression.
namespace metallic::conditions {

/// Thrown to run the instruction again for each outcome of a test.
struct Split {
  Linear form;
  unsigned signs;
};
/// Thrown where the instruction belongs in another block.
struct Elsewhere {};
struct Fault {};

inline bool may_hold(Tests tests, const Linear& form, unsigned signs) {
  return add_test(tests, form, signs) && (form.is_constant() || is_feasible(tests));
}

inline bool decide(const Block& block, const Linear& form, unsigned signs) {
  if (!may_hold(block.tests, form, signs)) return false;
  if (may_hold(block.tests, form, kAnySign & ~signs)) throw Split{form, signs};
  return true;
}

inline void require(Block& block, const Linear& form, unsigned signs) {
  if (!add_test(block.tests, form, signs)) throw Fault();
}

}  // namespace metallic::conditions
