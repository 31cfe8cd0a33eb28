#pragma once

#include <algorithm>
#include <cstddef>

#include "metallic/tree.hpp"
#include "unchecked.hpp"

// The right ends of levels, with no limit on length: these are for lengths that come from a code in hand.
namespace metallic {

inline Code all_ones(System system, std::size_t count) { return Unchecked::code(system, Digits(count, 1)); }

/// True for zero.
inline bool is_all_ones(const Code& code) {
  return std::all_of(code.digits().begin(), code.digits().end(), [](Digit digit) { return digit == 1; });
}

inline Code one_then_zeros(System system, std::size_t zeros) {
  Digits digits(zeros + 1);
  digits.back() = 1;
  return Unchecked::code(system, std::move(digits));
}

inline Code right_end(Tree tree, System system, std::size_t level) {
  return tree == Tree::white ? all_ones(system, level + 1) : one_then_zeros(system, level);
}

/// Throws `Error` if a length, level or strip that a caller names is above `kMaxDigits`.
void require_within_limit(const char* what, std::size_t value);

}  // namespace metallic
