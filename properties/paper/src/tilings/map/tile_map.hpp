#pragma once

#include <vector>

#include "tilings/map/route.hpp"

// The neighbour map, about which the proofs speak. The tiles of one level of all sectors form a ring, and
// each side of a tile leads to a relative in the tree or round the ring.
namespace metallic::claims::tilings {

/// `before` and `after` are next to the tile on its ring. The uncle is before the father, and the nephew is
/// the first son of the tile after.
enum class Kin { father, uncle, before, sons, nephew, after };

/// Counterclockwise from side 1.
const std::vector<Kin>& kin_round(int q, Colour tile);
/// What a tile is to that relative.
Kin opposite(Kin kin);

struct Sides {
  /* implicit */ Sides(std::int64_t only) : low(only), high(only) {}
  /* implicit */ Sides(Amount only) : low(only), high(only) {}
  Sides(Amount first, Amount last) : low(first), high(last) {}

  bool single() const { return low == high; }
  bool contain(std::int64_t p, std::int64_t side) const { return low.at(p) <= side && side <= high.at(p); }
  /// The least p for which there is such a side.
  std::int64_t least_p() const;
  std::string prose() const;
  bool operator==(const Sides&) const = default;

  Amount low;
  Amount high;
};

/// Throws `std::logic_error` if the tile has no such relative.
Sides sides_of(int q, Colour tile, Kin kin);
Kin kin_behind(int q, Colour tile, std::int64_t p, std::int64_t side);
/// Throws `std::logic_error` unless it is the same for all these sides and every p.
Kin kin_behind(int q, Colour tile, const Sides& sides);
/// The side only matters for a son.
Route route_to(int q, Colour tile, Kin kin, Amount side = {});

/// The first branch whose facts hold is taken. The last one has none.
struct Branch {
  Facts facts;
  Route route;
};

/// What `up`, `down`, `before` and `after` do in the numbering of that tree.
std::vector<Branch> branches_of(Colour tree, const Step& step);

}  // namespace metallic::claims::tilings
