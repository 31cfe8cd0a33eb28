#pragma once

#include "metallic/steps/choose.hpp"

// The father of a node is its code without the last digit, or one more than that. Both scans start
// at the high end.
namespace metallic::steps {

/// White tree. Starts at 0 and ends at what is added: 1 if the last digit other than 1 is at least 2.
template <class D>
constexpr D white_father_step(const D& state, const D& digit) {
  return choose(digit == 1, state, one_if<D>(digit >= 2));
}

inline constexpr int kOnlyZeros = 0;
inline constexpr int kOneThenZeros = 1;
inline constexpr int kOtherCode = 2;

/// Black tree. Starts in `kOnlyZeros`; one is added unless it ends in `kOneThenZeros`.
template <class D>
constexpr D black_father_step(const D& state, const D& digit) {
  return choose(digit == 0, state,
                choose(state == kOnlyZeros && digit == 1, D(kOneThenZeros), D(kOtherCode)));
}

}  // namespace metallic::steps
