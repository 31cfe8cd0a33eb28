// What the library says of tiles beyond the operations of the protocol.
#include "metallic/cases/tiles.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "metallic/tile.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

template <class Reply, class Expected>
Outcome check_library(const cases::Case& input, const Reply& reply, const Expected& expected) {
  const auto given = cases::tile_case(input, {.side = true});
  if (!given) return not_applicable();
  const oracles::Tiling tiling = cases::tiling_of(input);
  const std::string name = cases::spell_tile(input.p, given->tile);
  std::string claimed;
  try {
    claimed = reply(static_cast<Tiling>(tiling.q()), parse_tile(System(input.p), name), given->side);
  } catch (const Error& refusal) {
    claimed = std::string("error ") + refusal.what();
  }
  const std::string actual = expected(tiling, *given);
  if (claimed == actual) return holds();
  return fails(
      {claimed, actual, {"The tile is " + name + ", and the side is " + std::to_string(given->side) + "."}});
}

Outcome check_back_side(const cases::Case& input) {
  return check_library(
      input,
      [](Tiling tiling, const Tile& tile, std::int64_t side) {
        return std::to_string(cross(tiling, tile, side).side);
      },
      [](const oracles::Tiling& tiling, const cases::TileCase& given) {
        return std::to_string(tiling.cross(given.tile, given.side).side);
      });
}

Outcome check_path_from_centre(const cases::Case& input) {
  return check_library(
      input,
      [](Tiling tiling, const Tile& tile, std::int64_t) {
        return cases::spell_path(sides_from_centre(tiling, tile));
      },
      [](const oracles::Tiling& tiling, const cases::TileCase& given) {
        return cases::spell_path(tiling.sides_to(given.tile));
      });
}

}  // namespace

void add_library_tile_claims(Claims& claims) {
  claims.push_back(
      {.id = "library/back-side",
       .form = Form::library,
       .statement = "The side through which the library leads back from a neighbour is the oracles' side.",
       .domain = cases::tile_domain({.side = true}),
       .check = check_back_side,
       .case_scale = 3,
       .why_tested = "It is no step template, and only tests can hold it against the tiling.",
       .recorded = Verdict::tested});
  claims.push_back(
      {.id = "library/path-from-centre",
       .form = Form::library,
       .statement = "The library's sides from the central tile to a tile are those of the path in the tree.",
       .domain = cases::tile_domain({.side = true}),
       .check = check_path_from_centre,
       .why_tested = "It is no step template, and only tests can hold it against the tiling.",
       .recorded = Verdict::tested});
}

}  // namespace metallic::claims::tilings
