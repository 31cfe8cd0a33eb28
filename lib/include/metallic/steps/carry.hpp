#pragma once

#include <array>

#include "metallic/steps/choose.hpp"

// Since q m_i = m_(i+1) + m_(i-1), carrying k_i times at place i keeps the value of a word w:
//   z_i = w_i - q k_i + k_(i-1) + k_(i+1).
// The code is what the largest carries leave that keep every z_i >= 0. A sum needs carries in 0..2,
// a difference in -2..0. A carry goes both ways, so it takes two scans to find them: going up, each
// place notes its largest carry for every carry the place above may choose; going down, they are read off.
namespace metallic::steps {

inline constexpr int kLowestCarryOfSum = 0;
inline constexpr int kLowestCarryOfDifference = -2;

/// Element j: the largest carry of a place when the place above carries `lowest + j`.
/// Below place 0 it is all zeros.
template <class D>
using Offers = std::array<D, 3>;

/// From the low end: the offers of a place that holds `w`, given those of the place below.
template <class D>
constexpr Offers<D> offer_step(const D& q, int lowest, const Offers<D>& below, const D& w) {
  const D left_by_middle = w - q * (lowest + 1) + below[1];
  const D left_by_highest = w - q * (lowest + 2) + below[2];
  const auto offer = [&](int above) {
    return one_if<D>(left_by_middle + above >= 0) + one_if<D>(left_by_highest + above >= 0) + lowest;
  };
  return {offer(lowest), offer(lowest + 1), offer(lowest + 2)};
}

/// From the high end: the carry of a place, given its offers and the carry of the place above.
template <class D>
constexpr D accept_offer(int lowest, const Offers<D>& offers, const D& above) {
  return choose(above == lowest, offers[0], choose(above == lowest + 1, offers[1], offers[2]));
}

/// What stays at a place once it and its two neighbours have carried.
template <class D>
constexpr D settled_digit(const D& q, int lowest, const D& w, const D& above, const D& here, const D& below) {
  return w - accept_offer<D>(lowest, {q * lowest, q * (lowest + 1), q * (lowest + 2)}, here) + above + below;
}

}  // namespace metallic::steps
