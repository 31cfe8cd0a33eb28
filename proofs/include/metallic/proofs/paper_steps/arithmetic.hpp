#pragma once

#include "metallic/steps/choose.hpp"

// The decisions inside the loops of the paper's Algorithms 1, 3 and 4. The catalogue runs them on
// machine integers and the lemmas prove them on terms, as with the library's steps.
namespace metallic::paper_steps {

using steps::choose;
using steps::one_if;

template <class D>
struct PlaceSum {
  D digit;
  /// 1 if both neighbours of the place get a carry.
  D overflow;
};

/// Algorithm 1 at one place.
template <class D>
constexpr PlaceSum<D> add_at_place(const D& q, const D& a, const D& b) {
  const auto overflows = a + b >= q;
  return {choose(overflows, a + b - q, a + b), one_if<D>(overflows)};
}

/// Algorithm 3: what a lifting at some place leaves at a place that lies `above` it by -1 (or any
/// lower place), 0, 1 or 2 (or any higher place).
template <class D>
constexpr D lifted_digit(const D& q, const D& above, const D& is_last_place, const D& digit) {
  return choose(above > 0, digit - one_if<D>(above == 1),
                choose(above == 0 || is_last_place == 1, q - 1, q - 2));
}

inline constexpr int kNoWarning = 0;
inline constexpr int kWarning = 1;
inline constexpr int kPatternFound = 2;

/// Algorithm 4 at one place, going up.
template <class D>
constexpr D warning_step(const D& q, const D& warning, const D& digit) {
  return choose(digit == q - 1, choose(warning == kWarning, D(kPatternFound), D(kWarning)),
                choose(digit < q - 2, D(kNoWarning), warning));
}

}  // namespace metallic::paper_steps
