#include "metallic/strip.hpp"

#include <string>

#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/limits.hpp"
#include "metallic/tree.hpp"

// A tile is found in both numberings by its distance from the right end of its level in the sector.
// On its own level l, a strip and the strips to its right have m_l tiles, so that distance has l digits.
namespace metallic {
namespace {

/// m_l + m_(l-1): what the black number would be at the right end of the sector.
Code black_number_of_right_end(System system, std::size_t local_level) {
  const Code end = rightmost(Tree::black, system, local_level);
  return local_level == 0 ? end : add(end, place_value(system, local_level - 1));
}

void require_strip(std::size_t strip) {
  if (strip >= kMaxDigits) {
    throw Error("strip " + std::to_string(strip) + " is beyond the limit of " + std::to_string(kMaxDigits) +
                " digits");
  }
}

}  // namespace

StripTile to_strip(const Tile& tile) {
  if (tile.is_central()) return {0, 0, tile.code()};
  const std::size_t depth = level(Tree::white, tile.code());
  const Code distance = subtract(rightmost(Tree::white, tile.system(), depth), tile.code());
  return {tile.sector(), depth - distance.size(),
          subtract(black_number_of_right_end(tile.system(), distance.size()), distance)};
}

Tile from_strip(const StripTile& tile) {
  const System system = tile.code.system();
  if (tile == to_strip(Tile::central(system))) return Tile::central(system);
  require_strip(tile.strip);
  const std::size_t local_level = level(Tree::black, tile.code);
  const Code distance = subtract(black_number_of_right_end(system, local_level), tile.code);
  return {tile.sector, subtract(rightmost(Tree::white, system, local_level + tile.strip), distance)};
}

StripTile strip_neighbour(Tiling tiling, const StripTile& tile, std::int64_t side) {
  require_strip(tile.strip);
  // All strips but the first look alike, so strip 1 stands in for a far one.
  const std::size_t shift = tile.strip > 1 ? tile.strip - 1 : 0;
  StripTile found =
      to_strip(neighbour(tiling, from_strip({tile.sector, tile.strip - shift, tile.code}), side));
  if (found.sector == tile.sector) {
    found.strip += shift;
    return found;
  }
  // A leading tile also touches the next sector, at a depth that does depend on the strip.
  return shift == 0 ? found : to_strip(neighbour(tiling, from_strip(tile), side));
}

}  // namespace metallic
