#pragma once

#include <cstddef>
#include <cstdint>

#include "metallic/tile.hpp"

namespace metallic {

/// A tile in black coordinates. Strip n of a sector is the copy of the black tree whose root is the
/// rightmost node of level n; `code` numbers the tile in that copy. The central tile is all zeros.
struct StripTile {
  std::int64_t sector;
  std::size_t strip;
  Code code;

  bool operator==(const StripTile&) const = default;
};

StripTile to_strip(const Tile& tile);
/// Throws `Error` for a bad sector, the code 0 in a sector, or a strip beyond `kMaxDigits`.
Tile from_strip(const StripTile& tile);
/// `neighbour` in black coordinates, in time linear in the two black codes whatever the strip.
StripTile strip_neighbour(Tiling tiling, const StripTile& tile, std::int64_t side);

}  // namespace metallic
