#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "metallic/tile.hpp"

namespace metallic {

/// The tiles within `radius` crossings of the central one, numbered from 0: the central tile, then ring
/// by ring, each counterclockwise from the first tile of sector 1. A tile has the same index at every
/// radius. The ball itself stores a few numbers a ring, and none a tile.
class Ball {
 public:
  using Index = std::int32_t;

  /// Stands for a tile beyond the radius.
  static constexpr Index kOutside = -1;
  /// The limit on tiles times sides: an adjacency of 4 GB.
  static constexpr std::int64_t kMaxEntries = 1'000'000'000;
  static constexpr std::int64_t kMaxSides = 100'000;

  /// Throws `Error`, at once, for a negative radius or a ball beyond the limits.
  Ball(System system, Tiling tiling, std::int64_t radius);

  System system() const { return system_; }
  Tiling tiling() const { return tiling_; }
  Index radius() const { return static_cast<Index>(rings_.size()) - 1; }
  Index size() const { return rings_.back().end; }
  Index sides() const { return sides_; }

  /// Element `index * sides() + side - 1` is the tile behind that side, or `kOutside`.
  std::vector<Index> adjacency() const;
  /// Writes the part of `adjacency()` that starts with the row of tile `first`.
  /// Throws `Error` unless `rows` holds a whole number of rows, all in the ball.
  void fill(Index first, std::span<Index> rows) const;

  /// The crossings between a tile and the central one. Both throw `Error` for an index out of range.
  Index distance(Index index) const;
  Tile tile(Index index) const;
  /// `kOutside` beyond the radius. Throws `Error` for a tile of another p, or of a sector that is not there.
  Index index(const Tile& tile) const;

 private:
  /// The indices `begin..end-1`.
  struct Ring {
    Index begin;
    Index end;

    Index size() const { return end - begin; }
  };

  /// Writes the rows of the tiles `first..last-1`, which lie on one ring round the central tile.
  void fill_ring(Index distance, Index first, Index last, Index* row) const;

  System system_;
  Tiling tiling_;
  Index sides_ = 0;
  std::vector<Ring> rings_{{0, 1}};
};

}  // namespace metallic
