#pragma once

#include <cstdint>

#include "metallic/tile.hpp"
#include "metallic/tree.hpp"

// Round a tile lie, counterclockwise: the father; for a black node, the tile before the father; in
// {p+2,3}, the tile before it; its sons; the first son of the tile after it; in {p+2,3}, that tile.
// "Before" and "after" run round the whole ring of a level, through all sectors.
namespace metallic {

enum class Kin { father, before_father, before, son, first_son_of_after, after };

struct Relative {
  Kin kin;
  /// For a son.
  std::int64_t rank = 0;
};

/// The sides that come before the first son's.
std::int64_t sides_before_sons(Tiling tiling, Status status);

/// What lies behind a side, in range, of a tile other than the central one.
Relative relative_behind(System system, Tiling tiling, Status status, std::int64_t side);

/// Throws `Error` if the tiling has no such sector or side. Sector 0 is the central tile.
void require_sector(System system, Tiling tiling, std::int64_t sector);
void require_side(System system, Tiling tiling, std::int64_t side);

}  // namespace metallic
