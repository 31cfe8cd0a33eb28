#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "metallic/cases/case.hpp"
#include "metallic/oracles/strips.hpp"

// Tiles as cases, and their spelling in the protocol.
namespace metallic::cases {

std::string spell_tile(std::int64_t p, const oracles::Tile& tile);
std::string spell_strip_tile(std::int64_t p, const oracles::StripTile& tile);

/// The variable `q`, and the tiling that it names.
Variable tiling_variable();
oracles::Tiling tiling_of(const Case& input);

/// What a domain of tiles has besides `sector`, `node` and `where`.
struct TileParts {
  /// `node` is then a black code.
  bool strip = false;
  /// Comes with `q`.
  bool side = false;
};

/// Independent variables would hardly ever name a side on a border, least of all between the last sector and
/// the first. So `where` says how the others are read: as they are, with sectors and sides counted from the
/// last one, or moved to the left or right border of the tree.
Domain tile_domain(TileParts parts);

struct TileCase {
  oracles::Tile tile;
  /// 0 in a domain without sides.
  std::int64_t side;
};

/// Nothing if the tiling lacks the sector or the side.
std::optional<TileCase> tile_case(const Case& input, TileParts parts);

}  // namespace metallic::cases
