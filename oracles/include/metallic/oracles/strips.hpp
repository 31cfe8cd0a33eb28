#pragma once

#include <cstdint>

#include "metallic/oracles/tiling.hpp"

namespace metallic::oracles {

/// Strip n of a sector is the last node of level n with all that lies under its sons but the last.
/// `path` leads from that node to the tile, and is a path of the black tree. The central tile is all zeros.
struct StripTile {
  std::int64_t sector = 0;
  std::int64_t strip = 0;
  Path path{};

  bool operator==(const StripTile&) const = default;
};

StripTile to_strip(std::int64_t p, const Tile& tile);
Tile from_strip(std::int64_t p, const StripTile& tile);

}  // namespace metallic::oracles
