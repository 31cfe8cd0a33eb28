#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "metallic/tile.hpp"

namespace metallic {

/// A tiling as the literature names it: `{7,3}` is `Tiling::q3` at p = 5.
struct TilingSymbol {
  System system;
  Tiling tiling;
};

/// `7,3` or `{7,3}`. Throws `Error` for a tiling that is neither {p,4} nor {p+2,3}.
TilingSymbol parse_tiling_symbol(std::string_view text);
std::string to_string(TilingSymbol symbol);

/// A point of the Poincare disc.
using DiscPoint = std::complex<double>;

/// The motion z -> (a z + b) / (conj(b) z + conj(a)). It stands for the copy that it makes of the central
/// tile.
struct DiscMotion {
  DiscPoint a = 1;
  DiscPoint b = 0;

  DiscPoint operator()(DiscPoint z) const { return (a * z + b) / (std::conj(b) * z + std::conj(a)); }
  DiscMotion operator*(const DiscMotion& first) const {
    return {a * first.a + b * std::conj(first.b), a * first.b + b * std::conj(first.a)};
  }
};

/// A tiling laid on the Poincare disc, the central tile round 0 with its side 1 on top.
class Disc {
 public:
  Disc(System system, Tiling tiling);

  /// The corner of the central tile at which a side starts, counterclockwise.
  DiscPoint corner(std::int64_t side) const;
  /// The copy behind `side`, whose side `back` leads back.
  DiscMotion behind(const DiscMotion& copy, std::int64_t side, std::int64_t back) const;

  /// Throws `Error` unless doubles tell apart the centres of all tiles within so many crossings of the
  /// central one, and keep them off the rim.
  void require_precision(std::size_t radius) const;
  /// Throws `Error` for a tile of another tiling, or one beyond `require_precision`.
  DiscPoint centre(const Tile& tile) const;

 private:
  double direction(std::int64_t side) const;

  TilingSymbol symbol_;
  /// Half the angle of a side, seen from the centre.
  double half_side_;
  /// The hyperbolic distance from the centre to a side.
  double to_side_;
  DiscMotion step_;
};

}  // namespace metallic
