#include "tilings/cells/working.hpp"

#include <fmt/format.h>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"

namespace metallic::claims::tilings {
namespace {

std::string colour_word(Colour colour) { return colour == Colour::white ? "white" : "black"; }

std::string which_tile(Setting setting, const Evaluator& evaluator, const Place& place) {
  const oracles::Path path = evaluator.tree().path_to(place.node);
  const std::string position = path.empty()
                                   ? "the root"
                                   : fmt::format("a {} node on level {}, son {} of node {}",
                                                 colour_word(evaluator.tree().colour_at(path)), path.size(),
                                                 path.back(), evaluator.tree().father(place.node).str());
  return fmt::format("`t` is the tile {} ({}): node {} of the {} tree, {}.", evaluator.spell(place),
                     setting.in_strips() ? "sector:strip:code" : "sector:code", place.node.str(),
                     colour_word(setting.tree), position);
}

std::string its_codes(std::int64_t p, const Place& place) {
  return fmt::format("Its code is `a_k..a_0` = {}, and that of `t - 1` is `b_k..b_0` = {}.",
                     cases::spell_code(p, place.node), cases::spell_code(p, place.node - 1));
}

/// The tiles on the way round the end of the side that is nearer to side 1, with the sides crossed.
std::string way_round_vertex(const Evaluator& evaluator, PlaceAndSide at, std::int64_t turn) {
  const std::int64_t sides = evaluator.tiling().side_count();
  std::string way = "from `t`";
  for (int crossed = 1; crossed < evaluator.tiling().q(); ++crossed) {
    at.side = (at.side - 1 + turn + sides) % sides + 1;
    way += fmt::format("{} through side {}", crossed > 1 ? "," : "", at.side);
    at = evaluator.cross_in_tiling(at);
    way += fmt::format(" to {} (entered by its side {})", evaluator.spell(at.place), at.side);
  }
  return way;
}

std::string why_the_neighbour(const Evaluator& evaluator, const PlaceAndSide& at, const Place& actual) {
  const oracles::Tiling& tiling = evaluator.tiling();
  const oracles::Path path = evaluator.tile_at(at.place).path;
  const Colour colour = path.empty() ? Colour::white : oracles::son_colour(path.back());
  const std::int64_t rank = at.side - tiling.son_side(colour, 1) + 1;
  if (at.side == kNoSide) return "That is not `t`.";
  if (at.side == 1) return fmt::format("Side 1 faces the father, {}.", evaluator.spell(actual));
  if (rank >= 1 && rank <= son_count(tiling.p(), colour))
    return fmt::format("Side {} of this {} tile faces its son {}, {}.", at.side, colour_word(colour), rank,
                       evaluator.spell(actual));
  return fmt::format(
      "{} tiles meet at a vertex, so the other way round an end of side {} leads to the neighbour: {}.",
      tiling.q(), at.side, way_round_vertex(evaluator, at, rank < 1 ? -1 : 1));
}

/// As much of a place as the cell speaks of.
std::string spell_named(const Evaluator& evaluator, Named named, const Place& place) {
  if (named == Named::code) return "code " + cases::spell_code(evaluator.tiling().p(), place.node);
  if (named == Named::signature) return "signature " + std::to_string(evaluator.signature(place));
  if (named == Named::sector) return "sector " + std::to_string(place.sector);
  if (named == Named::strip) return fmt::format("strip {} of sector {}", place.strip, place.sector);
  return place.node == 0 ? "0 (the empty code)" : evaluator.spell(place);
}

}  // namespace

Discrepancy discrepancy_of(Setting setting, const Evaluator& evaluator, const Cell& cell,
                           const PlaceAndSide& at, const std::optional<Place>& claimed, const Place& actual) {
  const std::int64_t p = evaluator.tiling().p();
  const auto white_name = [&](const Place& place) { return cases::spell_tile(p, evaluator.tile_at(place)); };
  Discrepancy found{claimed ? spell_named(evaluator, cell.named, *claimed) : "no code",
                    spell_named(evaluator, cell.named, actual)};
  const bool names_node = cell.named == Named::tile || cell.named == Named::code;
  found.working = {which_tile(setting, evaluator, at.place)};
  if (cell.route.has(Step::Kind::drop) || cell.route.has(Step::Kind::append))
    found.working.push_back(its_codes(p, at.place));
  found.working.push_back(
      names_node
          ? fmt::format("The claim{} names {}, which is {}.",
                        cell.sides.single() ? "" : fmt::format(", for `i = {}`,", at.side),
                        cell.route.prose(), found.claimed)
          : fmt::format("For the neighbour behind side {} the claim gives {}.", at.side, found.claimed));
  found.working.push_back(why_the_neighbour(evaluator, at, actual));

  // A bare code is drawn in the sector and the strip of the true neighbour.
  std::optional<Place> drawn = names_node ? claimed : std::nullopt;
  if (drawn && cell.named == Named::code && actual.node != 0)
    drawn = Place{actual.sector, actual.strip, drawn->node};
  found.tile = {setting.q, white_name(at.place), at.side,
                drawn && drawn->strip >= 0 ? white_name(*drawn) : "", white_name(actual)};
  return found;
}

}  // namespace metallic::claims::tilings
