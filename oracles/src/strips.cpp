#include "metallic/oracles/strips.hpp"

#include <algorithm>

namespace metallic::oracles {

StripTile to_strip(std::int64_t p, const Tile& tile) {
  const auto turn = std::find_if(tile.path.begin(), tile.path.end(),
                                 [&](std::int64_t rank) { return rank != son_count(p, Colour::white); });
  return {tile.sector, turn - tile.path.begin(), Path(turn, tile.path.end())};
}

Tile from_strip(std::int64_t p, const StripTile& tile) {
  Path path(static_cast<std::size_t>(tile.strip), son_count(p, Colour::white));
  path.insert(path.end(), tile.path.begin(), tile.path.end());
  return {tile.sector, std::move(path)};
}

}  // namespace metallic::oracles
