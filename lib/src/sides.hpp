#pragma once

#include <cstdint>
#include <string>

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
inline std::int64_t sides_before_sons(Tiling tiling, Status status) {
  return 1 + (status == Status::black ? 1 : 0) + (tiling == Tiling::q3 ? 1 : 0);
}

/// What lies behind a side, in range, of a tile other than the central one.
inline Relative relative_behind(System system, Tiling tiling, Status status, std::int64_t side) {
  if (side == 1) return {Kin::father};
  if (side == 2 && status == Status::black) return {Kin::before_father};
  const std::int64_t rank = side - sides_before_sons(tiling, status);
  if (rank == 0) return {Kin::before};
  const std::int64_t last_son_side = system.p() - (tiling == Tiling::q4 ? 1 : 0);
  if (side <= last_son_side) return {Kin::son, rank};
  return {side == last_son_side + 1 ? Kin::first_son_of_after : Kin::after};
}

/// Such as `{7,3}`.
std::string symbol_of(System system, Tiling tiling);

/// Throws `Error` if the tiling has no such sector or side. Sector 0 is the central tile.
void require_sector(System system, Tiling tiling, std::int64_t sector);
void require_side(System system, Tiling tiling, std::int64_t side);

}  // namespace metallic
