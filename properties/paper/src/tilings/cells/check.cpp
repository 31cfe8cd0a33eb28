#include <algorithm>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "tilings/cells/cell.hpp"
#include "tilings/cells/working.hpp"

namespace metallic::claims::tilings {
namespace {

bool has_variable(const cases::Case& input, std::string_view name) {
  return std::any_of(input.values.begin(), input.values.end(),
                     [&](const cases::Value& value) { return value.name == name; });
}

std::int64_t given_or(const cases::Case& input, std::string_view name, std::int64_t otherwise) {
  return has_variable(input, name) ? input.integer(name) : otherwise;
}

bool agree(const Evaluator& evaluator, Named named, const Place& claimed, const Place& actual) {
  const bool same_strip = claimed.sector == actual.sector && claimed.strip == actual.strip;
  switch (named) {
    case Named::tile:
      return claimed == actual;
    case Named::code:
      return claimed.node == actual.node;
    case Named::signature:
      return evaluator.signature(claimed) == evaluator.signature(actual);
    case Named::level:
      return same_strip && evaluator.tree().level(claimed.node) == evaluator.tree().level(actual.node);
    case Named::strip:
      return same_strip;
    case Named::sector:
      break;
  }
  return claimed.sector == actual.sector;
}

Outcome check_cells_at(Setting setting, const Evaluator& evaluator, const Cells& cells,
                       const PlaceAndSide& at) {
  std::optional<Place> actual;
  for (const Cell& cell : cells) {
    if (!cell.sides.contain(evaluator.tiling().p(), at.side) || !evaluator.hold(cell.facts, at)) continue;
    if (!actual) actual = at.side == kNoSide ? at.place : evaluator.cross_in_tiling(at).place;
    const std::optional<Place> claimed = evaluator.follow(cell.route, at);
    if (!claimed || !agree(evaluator, cell.named, *claimed, *actual))
      return fails(discrepancy_of(setting, evaluator, cell, at, claimed, *actual));
  }
  return actual ? holds() : not_applicable();
}

}  // namespace

Outcome check_cells(Setting setting, const Cells& cells, const cases::Case& input) {
  const Cell& first = cells.front();
  const Place place{given_or(input, "sector", 1), given_or(input, "strip", 0),
                    has_variable(input, "node") ? cases::number_of(input, "node") : fixed_node(first.facts)};
  return check_cells_at(setting, Evaluator(setting, input.p), cells,
                        {place, given_or(input, "side", first.sides.low.at(input.p))});
}

Outcome check_completeness(Setting setting, const Cells& cells, const cases::Case& input) {
  const auto given = cases::tile_case(input, {setting.in_strips(), true});
  if (!given) return not_applicable();
  const Evaluator evaluator(setting, input.p);
  const PlaceAndSide at{evaluator.place_of(given->tile), given->side};
  if (given->tile.is_central()) {
    const Place root{at.side, 0, 1};
    const Place actual = evaluator.cross_in_tiling(at).place;
    return root == actual ? holds() : fails({evaluator.spell(root), evaluator.spell(actual)});
  }
  Outcome outcome = check_cells_at(setting, evaluator, cells, at);
  if (outcome.kind != Outcome::Kind::not_applicable) return outcome;
  return fails({"no cell for side " + std::to_string(at.side) + " of " + evaluator.spell(at.place),
                evaluator.spell(evaluator.cross_in_tiling(at).place)});
}

}  // namespace metallic::claims::tilings
