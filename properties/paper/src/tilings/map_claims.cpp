// The paper has no neighbour map apart from its tables. These claims make ours fit to judge them.
#include <fmt/format.h>

#include "tilings/map/evaluate.hpp"
#include "tilings/map/map_proofs.hpp"
#include "tilings/one_tiling.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

using SideCheck = Outcome (*)(const Evaluator&, const PlaceAndSide&);

std::string spell_side(const Evaluator& evaluator, const PlaceAndSide& at) {
  return fmt::format("side {} of {}", at.side, evaluator.spell(at.place));
}

Outcome same_sides(const Evaluator& evaluator, const PlaceAndSide& start, const PlaceAndSide& claimed,
                   const PlaceAndSide& actual) {
  if (claimed == actual) return holds();
  return fails({spell_side(evaluator, claimed),
                spell_side(evaluator, actual),
                {"The start is " + spell_side(evaluator, start) + "."}});
}

Outcome check_against_tiling(const Evaluator& evaluator, const PlaceAndSide& at) {
  return same_sides(evaluator, at, evaluator.cross_in_map(at), evaluator.cross_in_tiling(at));
}

Outcome check_way_back(const Evaluator& evaluator, const PlaceAndSide& at) {
  return same_sides(evaluator, at, at, evaluator.cross_in_map(evaluator.cross_in_map(at)));
}

Outcome check_way_back_in_tree(const Evaluator& evaluator, const PlaceAndSide& at) {
  const bool in_tree = at.side == 1 || evaluator.cross_in_map(at).side == 1;
  return in_tree ? check_way_back(evaluator, at) : not_applicable();
}

Outcome check_vertex(const Evaluator& evaluator, const PlaceAndSide& start) {
  PlaceAndSide at = start;
  for (int crossings = 1; crossings <= evaluator.tiling().q(); ++crossings) {
    at = evaluator.cross_in_map(at);
    at.side = at.side % evaluator.tiling().side_count() + 1;
    if (at == start && crossings < evaluator.tiling().q())
      return fails({"not yet back at " + spell_side(evaluator, start),
                    fmt::format("back after {} crossings", crossings)});
  }
  return same_sides(evaluator, start, start, at);
}

Outcome check_levels(const Evaluator& evaluator, const PlaceAndSide& at) {
  const auto level = [&](const Place& place) {
    return place.node == 0 ? -1 : evaluator.tree().level(place.node);
  };
  const std::int64_t change = std::abs(level(evaluator.cross_in_map(at).place) - level(at.place));
  return change <= 1 ? holds()
                     : fails({"at most 1 level",
                              fmt::format("{} levels through {}", change, spell_side(evaluator, at))});
}

/// For both tilings if q is 0.
Claim map_claim(const std::string& id, Setting setting, const std::string& statement, SideCheck check,
                Proof proof) {
  const cases::TileParts parts{setting.in_strips(), true};
  return {.id = "remark-sectors/map/" + id,
          .form = Form::repaired,
          .statement = statement,
          .domain = setting.q == 0 ? cases::tile_domain(parts) : sides_of_tiles(setting),
          .check =
              [=](const cases::Case& input) {
                const auto given = cases::tile_case(input, parts);
                if (!given) return not_applicable();
                const Evaluator evaluator({cases::tiling_of(input).q(), setting.tree}, input.p);
                return check(evaluator, {evaluator.place_of(given->tile), given->side});
              },
          .proof = std::move(proof)};
}

void add_link_to_tiling(Claims& claims, const std::string& id, Colour tree, const std::string& numbering) {
  Claim& claim = claims.emplace_back(map_claim(
      id, {0, tree},
      "In " + numbering +
          ", the neighbour map names the tile behind each side, and the side that leads back, as the "
          "walk round the vertices of the tiling finds them.",
      check_against_tiling, {}));
  claim.case_scale = 2;
  claim.why_tested =
      "This links the map to the tiling at depths that polygons do not reach. The formulas cannot speak "
      "of a walk whose length grows with the depth.";
  claim.recorded = Verdict::tested;
}

}  // namespace

void add_map_claims(Claims& claims) {
  add_link_to_tiling(claims, "in-sectors", Colour::white, "white codes");
  add_link_to_tiling(claims, "in-strips", Colour::black, "strips and black codes");
  claims.push_back(
      map_claim("tree-sides", {0, Colour::white},
                "In the neighbour map a tile has one side for each son, and side 1 of the son leads back.",
                check_way_back_in_tree, proof_of_tree_sides()));
  for (const int q : {4, 3}) {
    const Setting setting{q, Colour::white};
    const std::string in_map = "In the neighbour map of " + setting.tiling_name() + ", ";
    claims.push_back(
        map_claim(fmt::format("q{}/back", q), setting,
                  in_map + "crossing a side to neither father nor son, and then the side that leads back, "
                           "returns to the start, on the borders of the sectors too.",
                  check_way_back, proof_of_way_back(q)));
    claims.push_back(
        map_claim(fmt::format("q{}/vertices", q), setting,
                  in_map + fmt::format("the walk round each vertex closes after exactly {} tiles, at the "
                                       "central tile and on the borders of the sectors too.",
                                       q),
                  check_vertex, proof_of_vertices(q)));
  }
  claims.push_back(
      map_claim("levels", {0, Colour::white},
                "In the neighbour map of either tiling no side leads more than one level up or down.",
                check_levels, proof_of_levels()));
}

}  // namespace metallic::claims::tilings
