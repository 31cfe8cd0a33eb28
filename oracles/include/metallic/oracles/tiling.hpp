#pragma once

#include <cstdint>
#include <vector>

#include "metallic/oracles/basics.hpp"

namespace metallic::oracles {

/// The tile reached from the central one by entering a sector and following a path of its white tree.
/// The central tile has sector 0 and no path.
struct Tile {
  std::int64_t sector = 0;
  Path path{};

  bool is_central() const { return sector == 0; }
  bool operator==(const Tile&) const = default;
};

struct Crossing {
  Tile tile;
  /// The side of `tile` that leads back.
  std::int64_t side;
};

/// {p,4} for q = 4 and {p+2,3} for q = 3, at any depth. It knows which sides hold the sons, and that q tiles
/// meet at every vertex. Sides count from 1, counterclockwise, side 1 facing the father.
/// A q, a tile or a side that does not exist throws `std::logic_error`.
class Tiling {
 public:
  Tiling(std::int64_t p, int q);

  std::int64_t p() const { return p_; }
  int q() const { return q_; }
  std::int64_t side_count() const { return q_ == 4 ? p_ : p_ + 2; }
  /// The side of a node behind which its son of that rank lies.
  std::int64_t son_side(Colour father, std::int64_t rank) const;

  /// The sides crossed on the way down from the central tile.
  std::vector<std::int64_t> sides_to(const Tile& tile) const;
  /// Exact, and linear in the depth.
  Crossing cross(const Tile& tile, std::int64_t side) const;
  /// Where a walk ends that crosses these sides, each as numbered in the tile it leaves.
  Tile follow(Tile tile, const std::vector<std::int64_t>& sides) const;

  /// The fewest crossings between two tiles. Exact: it pulls the walk through the central tile tight.
  std::int64_t distance(const Tile& from, const Tile& to) const;
  /// The sides of one shortest way, for `follow`.
  std::vector<std::int64_t> route(const Tile& from, const Tile& to) const;

 private:
  std::int64_t p_;
  int q_;
};

}  // namespace metallic::oracles
