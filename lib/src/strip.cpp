#include "metallic/strip.hpp"

#include "ends.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/tree.hpp"

// A tile is found in both numberings by its distance from the right end of its level in the sector.
// On its own level l, a strip and the strips to its right have m_l tiles, so that distance has l digits.
namespace metallic {
namespace {

/// m_l + m_(l-1): what the black number would be at the right end of the sector.
Code black_number_of_right_end(System system, std::size_t local_level) {
  Digits digits(local_level + 1);
  digits.back() = 1;
  if (local_level > 0) digits[local_level - 1] = 1;
  return Unchecked::code(system, std::move(digits));
}

bool is_central(const StripTile& tile) { return tile.sector == 0 && tile.strip == 0 && tile.code.is_zero(); }

Tile white_tile(std::int64_t sector, std::size_t strip, const Code& code) {
  const std::size_t local_level = level(Tree::black, code);
  const Code distance = subtract(black_number_of_right_end(code.system(), local_level), code);
  return {sector, subtract(right_end(Tree::white, code.system(), local_level + strip), distance)};
}

}  // namespace

StripTile to_strip(const Tile& tile) {
  if (tile.is_central()) return {0, 0, tile.code()};
  const std::size_t depth = level(Tree::white, tile.code());
  const Code distance = subtract(right_end(Tree::white, tile.system(), depth), tile.code());
  return {tile.sector(), depth - distance.size(),
          subtract(black_number_of_right_end(tile.system(), distance.size()), distance)};
}

Tile from_strip(const StripTile& tile) {
  if (is_central(tile)) return Tile::central(tile.code.system());
  require_within_limit("strip", tile.strip);
  return white_tile(tile.sector, tile.strip, tile.code);
}

StripTile strip_neighbour(Tiling tiling, const StripTile& tile, std::int64_t side) {
  if (is_central(tile)) return to_strip(neighbour(tiling, from_strip(tile), side));
  require_within_limit("strip", tile.strip);
  // All strips but the first look alike, so strip 1 stands in for a far one.
  const std::size_t shift = tile.strip > 1 ? tile.strip - 1 : 0;
  StripTile found = to_strip(neighbour(tiling, white_tile(tile.sector, tile.strip - shift, tile.code), side));
  if (found.sector == tile.sector) {
    found.strip += shift;
    return found;
  }
  // A leading tile also touches the next sector, at a depth that does depend on the strip.
  return shift == 0 ? found : to_strip(neighbour(tiling, from_strip(tile), side));
}

}  // namespace metallic
