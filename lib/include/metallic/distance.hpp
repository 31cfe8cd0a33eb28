#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "metallic/tile.hpp"

// Both take time linear in the two codes, whatever p is. They throw `Error` for tiles of different p, or of a
// sector that the tiling does not have.
namespace metallic {

/// The fewest crossings that lead from one tile to the other.
std::size_t distance(Tiling tiling, const Tile& from, const Tile& to);
/// The sides of a shortest way, each as numbered in the tile it leaves.
std::vector<std::int64_t> route(Tiling tiling, const Tile& from, const Tile& to);

}  // namespace metallic
