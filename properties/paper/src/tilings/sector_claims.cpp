// How the white tree lies among real polygons. Nothing here can be proved in the logic of the formulas.
#include <fmt/format.h>

#include <map>
#include <mutex>

#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/ball.hpp"
#include "tilings/map/evaluate.hpp"
#include "tilings/one_tiling.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

/// What a ball found by breadth-first search says of the trees of its sectors.
struct Survey {
  Outcome once = holds();
  Outcome all = holds();
  Outcome shortest = holds();
};

Survey survey_ball(const oracles::Tiling& tiling) {
  constexpr std::int64_t kLeastTiles = 500;
  const oracles::Descent tree(tiling.p(), Colour::white);
  std::int64_t last_level = 0;
  while (tree.size_through(last_level) * tiling.side_count() < kLeastTiles) ++last_level;
  const oracles::Ball ball(tiling.side_count(), tiling.q(), static_cast<std::size_t>(last_level) + 1);

  Survey survey;
  std::map<std::size_t, oracles::Tile> named{{0, {}}};
  const auto spell = [&](const oracles::Tile& tile) { return cases::spell_tile(tiling.p(), tile); };
  for (oracles::Number node = 1; node <= tree.size_through(last_level); ++node) {
    for (oracles::Tile tile{1, tree.path_to(node)}; tile.sector <= tiling.side_count(); ++tile.sector) {
      const auto sides = tiling.sides_to(tile);
      const std::size_t found = ball.find(ball.polygon().walk(sides)).value();
      if (!named.emplace(found, tile).second)
        survey.once = fails({"two tiles", spell(tile) + " is " + spell(named.at(found))});
      if (ball.distance(found) != sides.size())
        survey.shortest = fails({fmt::format("{} crossings to {}", sides.size(), spell(tile)),
                                 std::to_string(ball.distance(found))});
    }
  }
  if (named.size() != ball.size())
    survey.all = fails({fmt::format("{} tiles", named.size()), fmt::format("{} tiles", ball.size())});
  return survey;
}

const Survey& survey_of(const oracles::Tiling& tiling) {
  static std::mutex mutex;
  static std::map<std::pair<std::int64_t, int>, Survey> surveys;
  const std::lock_guard lock(mutex);
  const std::pair key{tiling.p(), tiling.q()};
  if (!surveys.contains(key)) surveys.emplace(key, survey_ball(tiling));
  return surveys.at(key);
}

Claim ball_claim(const std::string& id, const std::string& statement, Outcome Survey::*outcome) {
  return {
      .id = "remark-sectors/" + id,
      .statement = statement,
      .domain = {cases::tiling_variable()},
      .p_range = {.high = 16},
      .check = [outcome](const cases::Case& input) { return survey_of(cases::tiling_of(input)).*outcome; },
      .why_tested =
          "It speaks of polygons in the plane. A case is a whole ball of 500 tiles or more, made by "
          "reflection, which is only possible for small `p`.",
      .recorded = Verdict::tested};
}

/// The lines start at the vertex between the last side of the root and its side 1 or, in {p+2,3}, in the
/// middle of the third side that ends there.
bool between_lines(const oracles::Polygon& polygon, int q, const oracles::Motion& copy) {
  const oracles::Motion root = polygon.walk({1});
  const std::int64_t last = polygon.side_count();
  if (q == 4) return polygon.same_half_plane(copy, root, 1) && polygon.same_half_plane(copy, root, last);
  const oracles::Motion third_side = polygon.walk({2});
  return polygon.left_of_middles(copy, third_side, root) &&
         !polygon.left_of_middles(copy, third_side, polygon.facing(root, last));
}

Outcome check_lines(int q, const cases::Case& input) {
  const oracles::Tiling tiling(input.p, q);
  const oracles::Tile tile{input.integer("sector"),
                           oracles::Descent(input.p, Colour::white).path_to(cases::number_of(input, "node"))};
  const oracles::Polygon polygon(tiling.side_count(), q, tile.path.size() + 4);
  const bool inside = between_lines(polygon, q, polygon.walk(tiling.sides_to(tile)));
  if (inside == (tile.sector == 1)) return holds();
  return fails({inside ? "outside the lines of sector 1" : "between the lines of sector 1",
                inside ? "between" : "outside"});
}

Claim lines_claim(int q, const std::string& id, const std::string& statement, const std::string& reading) {
  return {.id = "remark-sectors/" + id,
          .statement = statement,
          .readings = {reading},
          .domain = {cases::choice("sector", 1, cases::p_plus(q == 4 ? 0 : 2)), cases::node("node")},
          .check = [q](const cases::Case& input) { return check_lines(q, input); },
          .case_scale = 0.25,
          .length_scale = 0.1,
          .why_tested = "It speaks of lines and polygons in the plane, and the formulas speak of numbers.",
          .recorded = Verdict::tested};
}

Outcome check_map_on_polygons(const cases::Case& input) {
  const auto given = cases::tile_case(input, {.side = true});
  if (!given) return not_applicable();
  const oracles::Tiling tiling = cases::tiling_of(input);
  const Evaluator evaluator({tiling.q(), Colour::white}, input.p);
  const PlaceAndSide mapped = evaluator.cross_in_map({evaluator.place_of(given->tile), given->side});

  const oracles::Polygon polygon(tiling.side_count(), tiling.q(), given->tile.path.size() + 2);
  const oracles::Motion reflected = polygon.behind(polygon.walk(tiling.sides_to(given->tile)), given->side);
  const oracles::Motion named = polygon.walk(tiling.sides_to(evaluator.tile_at(mapped.place)));
  if (polygon.same_tile_and_sides(reflected, polygon.facing(named, mapped.side))) return holds();
  return fails(
      {fmt::format("side {} of {}", mapped.side, evaluator.spell(mapped.place)),
       polygon.same_tile(reflected, named) ? "another side" : "another polygon",
       {fmt::format("The side is side {} of {}.", given->side, cases::spell_tile(input.p, given->tile))}});
}

}  // namespace

void add_sector_claims(Claims& claims) {
  claims.push_back(ball_claim("each-tile-once",
                              "In both tilings, no two nodes of the trees of the sectors are the same tile.",
                              &Survey::once));
  claims.push_back(
      ball_claim("every-tile",
                 "The central tile and the trees of the `p` sectors of `{p,4}`, or of the `p+2` sectors of "
                 "`{p+2,3}`, leave no tile out.",
                 &Survey::all));
  claims.push_back(ball_claim(
      "shortest-paths",
      "In both tilings, the path of the tree from a tile to the root of its sector is a shortest path.",
      &Survey::shortest));
  claims.back().readings = {
      "The check is stronger: with one more crossing, the path is as short as the one that "
      "breadth-first search finds from the central tile."};
  claims.push_back(lines_claim(
      4, "quarter",
      "In `{p,4}` a sector is a quarter of the plane, between the lines of two sides of its root.",
      "The vertex is the one between the sides `p` and 1 of the root."));
  claims.push_back(
      lines_claim(3, "mid-points",
                  "In `{p+2,3}` a sector lies between two half-lines from the middle of a side through the "
                  "middles of the two sides of its root that meet that side.",
                  "The two sides are `p+2` and 1, and a tile counts as between the lines if its centre is."));
  claims.push_back(
      {.id = "remark-sectors/map/polygons",
       .form = Form::repaired,
       .statement =
           "The tile that the neighbour map puts behind a side is the mirror image of the polygon in that "
           "side, and it touches with the side that the map names.",
       .domain = cases::tile_domain({.side = true}),
       .check = check_map_on_polygons,
       .case_scale = 0.5,
       .length_scale = 0.15,
       .why_tested =
           "This is the link between the map, about which the tables are proved, and actual polygons. The "
           "formulas cannot speak of polygons, so the link is only tested.",
       .recorded = Verdict::tested});
}

}  // namespace metallic::claims::tilings
