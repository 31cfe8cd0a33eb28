#include "metallic/cases/tiles.hpp"
#include "operation_groups.hpp"

namespace metallic::cases {
namespace {

std::string spell_in(bool strips, std::int64_t p, const oracles::Tile& tile) {
  return strips ? spell_strip_tile(p, to_strip(p, tile)) : spell_tile(p, tile);
}

template <bool kStrip, bool kSide>
std::optional<std::string> tile_arguments(const Case& in) {
  const auto given = tile_case(in, {kStrip, kSide});
  if (!given) return {};
  const std::string tile = spell_in(kStrip, in.p, given->tile);
  return kSide ? std::to_string(tiling_of(in).q()) + " " + tile + " " + std::to_string(given->side) : tile;
}

/// The neighbour in the same coordinates if there is a side, or else the tile in the other coordinates.
template <bool kStrip, bool kSide>
std::string tile_reply(const Case& in) {
  const TileCase given = tile_case(in, {kStrip, kSide}).value();
  return kSide ? spell_in(kStrip, in.p, tiling_of(in).cross(given.tile, given.side).tile)
               : spell_in(!kStrip, in.p, given.tile);
}

template <bool kStrip, bool kSide>
Operation tile_operation(const std::string& name) {
  const Parameter tile{kStrip ? Sort::strip_tile : Sort::tile};
  return {name,
          tile_domain({kStrip, kSide}),
          tile_arguments<kStrip, kSide>,
          tile_reply<kStrip, kSide>,
          kSide ? std::vector<Parameter>{{Sort::tiling}, tile, {Sort::integer, "side"}} : std::vector{tile},
          {kStrip == kSide ? Sort::strip_tile : Sort::tile}};
}

}  // namespace

std::vector<Operation> tile_operations() {
  return {tile_operation<false, true>("neighbour"), tile_operation<false, false>("to-strip"),
          tile_operation<true, false>("from-strip"), tile_operation<true, true>("strip-neighbour")};
}

}  // namespace metallic::cases
