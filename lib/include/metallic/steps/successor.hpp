#pragma once

#include "metallic/steps/choose.hpp"

// Increment and decrement, from the low end. Once a scan is in `kDone` it changes nothing more.
namespace metallic::steps {

inline constexpr int kDone = 0;
inline constexpr int kBump = 1;
/// The code ends in d c*, which an increment turns into zeros.
inline constexpr int kClear = 2;
inline constexpr int kUndecided = 3;

/// Starts in `kUndecided` and settles on the state in which `increment_step` starts.
template <class D>
constexpr D rollover_step(const D& q, const D& state, const D& digit) {
  return choose(state != kUndecided || digit == q - 2, state, choose(digit == q - 1, D(kClear), D(kBump)));
}

template <class D>
constexpr Written<D> increment_step(const D& q, const D& state, const D& digit) {
  const auto clearing = state == kClear;
  return {choose(clearing, choose(digit == q - 1, D(kBump), D(kClear)), D(kDone)),
          choose(clearing, D(0), digit + one_if<D>(state == kBump))};
}

inline constexpr int kBorrow = 1;

/// Starts in `kBorrow`; `above` is the digit of the next place. It turns a 0^k into (a-1) d c^(k-1).
template <class D>
constexpr Written<D> decrement_step(const D& q, const D& state, const D& digit, const D& above) {
  const auto borrowing = state == kBorrow;
  const auto passes_on = borrowing && digit == 0;
  return {choose(passes_on, D(kBorrow), D(kDone)),
          choose(passes_on, choose(above > 0, q - 1, q - 2), digit - one_if<D>(borrowing))};
}

}  // namespace metallic::steps
