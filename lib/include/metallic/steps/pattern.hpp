#pragma once

#include "metallic/steps/choose.hpp"

namespace metallic::steps {

inline constexpr int kCold = 0;
/// The digits read last are a d and then only c: one more d completes the pattern.
inline constexpr int kHot = 1;
inline constexpr int kForbidden = 2;

/// Looks for d c* d, from either end. Starts in `kCold`.
template <class D>
constexpr D pattern_step(const D& q, const D& state, const D& digit) {
  const auto is_d = digit == q - 1;
  const auto hot = state == kHot;
  return choose(state == kForbidden || (hot && is_d), D(kForbidden),
                one_if<D>(is_d || (hot && digit == q - 2)));
}

}  // namespace metallic::steps
