#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "metallic/oracles/polygon.hpp"

namespace metallic::oracles {

/// Every tile within `radius` crossings of the central one, found breadth first by reflecting a polygon.
/// Tiles are told apart by where they lie, and numbered from 0 as they are found. It knows of no tree.
class Ball {
 public:
  /// Throws `std::logic_error` past `kMostTiles`.
  Ball(std::int64_t sides, int q, std::size_t radius);

  static constexpr std::size_t kMostTiles = 1'000'000;

  /// Precise enough for walks of `radius` + 1 crossings.
  const Polygon& polygon() const { return polygon_; }
  std::size_t size() const { return tiles_.size(); }
  /// The fewest crossings from the central tile.
  std::size_t distance(std::size_t tile) const { return tiles_.at(tile).distance; }
  /// The number of the tile that a copy of `polygon()` covers, or nothing outside the ball.
  std::optional<std::size_t> find(const Motion& copy) const;

 private:
  struct Found {
    Motion copy;
    std::size_t distance;
  };
  using Square = std::pair<std::int64_t, std::int64_t>;

  Square square_of(const Motion& copy) const;
  void add(Found tile);

  Polygon polygon_;
  std::vector<Found> tiles_;
  std::map<Square, std::size_t> by_square_;
};

}  // namespace metallic::oracles
