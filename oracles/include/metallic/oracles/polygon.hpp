#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "metallic/oracles/number.hpp"

namespace metallic::oracles {

/// In fixed point, with the precision of the polygon that made it.
struct Complex {
  Number re = 0;
  Number im = 0;
};

/// The motion z -> (a z + b) / (conj(b) z + conj(a)) of the Poincare disc. It stands for the copy of the
/// central polygon that it makes, with the numbers of the sides carried along.
struct Motion {
  Complex a;
  Complex b;
};

/// The regular hyperbolic polygon of which q copies meet at a vertex. It knows of no tree.
/// Comparisons throw `std::logic_error` unless the answer is clear by a wide margin.
class Polygon {
 public:
  /// The precision serves copies up to `reach` crossings away from the central one.
  Polygon(std::int64_t sides, int q, std::size_t reach);

  std::int64_t side_count() const { return sides_; }
  Motion central() const;
  /// The same copy, renumbered so that `side` is side 1.
  Motion facing(const Motion& copy, std::int64_t side) const;
  /// The mirror image in a side, numbered counterclockwise with that side as side 1.
  Motion behind(const Motion& copy, std::int64_t side) const;
  /// `behind`, side after side, from the central copy.
  Motion walk(const std::vector<std::int64_t>& sides) const;

  bool same_tile(const Motion& one, const Motion& other) const;
  /// Whether the tiles and their sides 1 are the same.
  bool same_tile_and_sides(const Motion& one, const Motion& other) const;
  /// Whether `copy` lies on the same side as `tile` of the line through that side of `tile`.
  bool same_half_plane(const Motion& copy, const Motion& tile, std::int64_t side) const;
  /// Whether the centre of `copy` lies to the left of the line that runs from the middle of one side to the
  /// middle of another. Each side is side 1 of the copy given for it.
  bool left_of_middles(const Motion& copy, const Motion& from, const Motion& to) const;
  /// The square of side 1/4 that holds the centre, on the hyperboloid seen from above.
  /// The centres of two tiles are more than 1 apart there.
  std::pair<Number, Number> square_of(const Motion& copy) const;

 private:
  /// The b of the motion from one copy to the other: its modulus is sinh of half the distance between them.
  Complex offset(const Motion& one, const Motion& other) const;
  /// Whether `gap` is 0, given that it is otherwise at least 2^-least_bits.
  bool vanishes(const Complex& gap, unsigned least_bits) const;

  std::int64_t sides_;
  unsigned bits_;
  /// exp(i pi / sides), which turns the polygon by one side.
  Complex turn_;
  /// Of the distance from the centre to a side.
  Number cosh_;
  Number sinh_;
};

}  // namespace metallic::oracles
