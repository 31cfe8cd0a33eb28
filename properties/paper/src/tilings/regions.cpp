// The regions of the plane that the subtrees fill: sectors below white nodes and strips below black ones.
#include <fmt/format.h>

#include <algorithm>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "metallic/oracles/descent.hpp"
#include "metallic/oracles/polygon.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

using oracles::Colour;
using oracles::Motion;

/// The leading tile of a region, and a tile next to one of its descendants.
struct RegionCase {
  oracles::Tiling tiling;
  Colour colour;
  oracles::Tile leader;
  oracles::Tile tile;
  oracles::Polygon polygon{tiling.side_count(), tiling.q(), tile.path.size() + 4};
  Motion leader_copy = polygon.walk(tiling.sides_to(leader));
  Motion tile_copy = polygon.walk(tiling.sides_to(tile));

  /// Whether the tile is on the same side as `copy` of a border. In {p,4} that is the line of the side
  /// `along`; in {p+2,3} it runs through the middles of the sides `from` and `from + 1`.
  bool within(const Motion& copy, std::int64_t along, std::int64_t from) const {
    if (tiling.q() == 4) return polygon.same_half_plane(tile_copy, copy, along);
    return polygon.left_of_middles(tile_copy, polygon.facing(copy, from), polygon.facing(copy, from + 1));
  }
  bool within_left(const Motion& copy) const {
    const std::int64_t side = colour == Colour::white ? 1 : 2;
    return within(copy, side, side);
  }
  bool within_right(const Motion& copy) const {
    return within(copy, tiling.side_count(), tiling.side_count() - 1);
  }

  Outcome fails_with(const std::string& claimed, const std::string& actual) const {
    return fails({claimed,
                  actual,
                  {fmt::format("The leading tile is {}, and the tile is {}.",
                               cases::spell_tile(tiling.p(), leader), cases::spell_tile(tiling.p(), tile))}});
  }
};

Outcome subtree_fills_region(const RegionCase& region) {
  const oracles::Path& top = region.leader.path;
  const oracles::Path& path = region.tile.path;
  const bool descends = region.tile.sector == region.leader.sector && path.size() >= top.size() &&
                        std::equal(top.begin(), top.end(), path.begin());
  // In {p+2,3} the line of side 1 runs through centres, but only outside the two borders.
  const bool inside = region.within_left(region.leader_copy) && region.within_right(region.leader_copy) &&
                      (region.colour == Colour::white ||
                       region.polygon.same_half_plane(region.tile_copy, region.leader_copy, 1));
  if (inside == descends) return holds();
  return region.fails_with(descends ? "inside the region" : "outside the region",
                           inside ? "inside" : "outside");
}

/// A line is perpendicular to a mirror if it is its own image. The mirror swaps left and right.
Outcome borders_are_their_own_images(const RegionCase& region) {
  const Motion image = region.polygon.behind(region.leader_copy, 1);
  if (region.within_left(region.leader_copy) == region.within_right(image) &&
      region.within_right(region.leader_copy) == region.within_left(image)) {
    return holds();
  }
  return region.fails_with("each border is its own image in side 1",
                           "the tile lies between a border and its image");
}

Claim region_claim(const std::string& id, Colour colour, Outcome (*check)(const RegionCase&),
                   const std::string& statement) {
  const bool black = colour == Colour::black;
  const auto check_case = [=](const cases::Case& in) {
    const oracles::Tiling tiling = cases::tiling_of(in);
    const bool in_strip = in.integer("region") == 1;
    const std::int64_t rank = black ? 1 : in.integer("rank");
    if (in.integer("side") > tiling.side_count() || (in_strip && rank > son_count(in.p, Colour::black)))
      return not_applicable();
    const oracles::Tile leader{1, in_strip ? oracles::Path{1, rank} : oracles::Path{rank}};
    oracles::Tile below = leader;
    for (const std::int64_t step : oracles::Descent(in.p, colour).path_to(cases::number_of(in, "node")))
      below.path.push_back(step);
    return check({tiling, colour, leader, tiling.cross(below, in.integer("side")).tile});
  };
  cases::Domain domain{cases::tiling_variable(), cases::one_of("region", {"sector", "strip"}),
                       cases::node("node"), cases::choice("side", 1, cases::p_plus(2))};
  if (!black) domain.push_back(cases::choice("rank", 2, cases::p_minus(2)));
  return {
      .id = "remark-splitting/regions/" + id,
      .statement = statement,
      .readings =
          {"In `{p+2,3}` the lines run through the middles of sides, and a tile lies where its centre does."},
      .domain = domain,
      .check = check_case,
      .case_scale = 0.25,
      .length_scale = 0.1,
      .why_tested =
          "It speaks of lines and polygons in the plane. A case is a neighbour of a tile of the subtree.",
      .recorded = Verdict::tested};
}

}  // namespace

void add_regions(Claims& claims) {
  claims.push_back(region_claim("sectors", Colour::white, subtree_fills_region,
                                "In both tilings, the subtree of each white son of the leading tile of a "
                                "sector or a strip fills a copy of the sector."));
  claims.push_back(
      region_claim("strips", Colour::black, subtree_fills_region,
                   "In both tilings, the subtree of the black son of the leading tile of a sector or a strip "
                   "fills the region between two lines, beyond the line of its side 1."));
  claims.push_back(region_claim("perpendicular", Colour::black, borders_are_their_own_images,
                                "In both tilings, the line of side 1 of a strip's leading tile is "
                                "perpendicular to both borders of the strip, which therefore do not meet."));
}

}  // namespace metallic::claims::tilings
