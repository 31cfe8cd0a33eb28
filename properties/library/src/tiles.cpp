#include "metallic/cases/tiles.hpp"

#include "metallic/cases/words.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

using CompareTile = void (*)(const oracles::Tiling&, const cases::TileCase&, const Tile&, Findings&);

template <CompareTile Compare>
void compare_on_tile(const cases::Case& input, Findings& findings) {
  const auto given = cases::tile_case(input, {.side = true});
  if (!given) return findings.leave_out();
  const Tile tile = parse_tile(System(input.p), cases::spell_tile(input.p, given->tile));
  Compare(cases::tiling_of(input), *given, tile, findings);
}

void compare_back_side(const oracles::Tiling& truth, const cases::TileCase& given, const Tile& tile,
                       Findings& findings) {
  findings.expect("the side back from behind side " + std::to_string(given.side) + " of " + to_string(tile),
                  cross(static_cast<Tiling>(truth.q()), tile, given.side).side,
                  truth.cross(given.tile, given.side).side);
}

void compare_way_down(const oracles::Tiling& truth, const cases::TileCase& given, const Tile& tile,
                      Findings& findings) {
  findings.expect("the way to " + to_string(tile),
                  cases::spell_path(sides_from_centre(static_cast<Tiling>(truth.q()), tile)),
                  cases::spell_path(truth.sides_to(given.tile)));
}

}  // namespace

void add_tiles(Claims& claims) {
  add(claims,
      {.id = "library/back-side",
       .statement = "The side through which the library leads back from a neighbour is the oracles' side.",
       .domain = cases::tile_domain({.side = true}),
       .case_scale = 3},
      compare_on_tile<compare_back_side>);
  add(claims,
      {.id = "library/path-from-centre",
       .statement = "The library's sides from the central tile to a tile are those of the path in the tree.",
       .domain = cases::tile_domain({.side = true})},
      compare_on_tile<compare_way_down>);
}

}  // namespace metallic::claims::library
