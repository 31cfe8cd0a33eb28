#include "tilings/map/evaluate.hpp"

#include <algorithm>

#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/strips.hpp"
#include "tilings/map/tile_map.hpp"

namespace metallic::claims::tilings {

using oracles::Number;

oracles::Tile Evaluator::tile_at(const Place& place) const {
  if (place.node == 0) return {};
  return oracles::from_strip(tiling_.p(), {place.sector, place.strip, tree_.path_to(place.node)});
}

Place Evaluator::place_of(const oracles::Tile& tile) const {
  if (tile.is_central()) return {0, 0, 0};
  if (!setting_.in_strips()) return {tile.sector, 0, tree_.node_at(tile.path)};
  const oracles::StripTile in_strip = to_strip(tiling_.p(), tile);
  return {tile.sector, in_strip.strip, tree_.node_at(in_strip.path)};
}

std::int64_t Evaluator::signature(const Place& place) const {
  return cases::signature(oracles::greedy_code(tiling_.p(), place.node));
}

std::string Evaluator::spell(const Place& place) const {
  if (place.node == 0) return "0";
  return std::to_string(place.sector) + ":" +
         (setting_.in_strips() ? std::to_string(place.strip) + ":" : "") +
         cases::spell_code(tiling_.p(), place.node);
}

Colour Evaluator::colour_of(const Place& place) const {
  return place.node == 1 ? Colour::white : tree_.colour(place.node);
}

bool Evaluator::is_true(const Fact& fact, const PlaceAndSide& at, const oracles::Path& path) const {
  const Number& node = at.place.node;
  const std::int64_t amount = fact.amount.at(tiling_.p(), at.side);
  switch (fact.kind) {
    case Fact::Kind::black:
      return !path.empty() && tree_.colour_at(path) == Colour::black;
    case Fact::Kind::last_son:
      return !path.empty() && node == tree_.last_son(tree_.father(node));
    case Fact::Kind::first_of_level:
      return node == tree_.size_through(std::ssize(path) - 1) + 1;
    case Fact::Kind::last_of_level:
      return node == tree_.size_through(std::ssize(path));
    case Fact::Kind::first_strip:
      return at.place.strip == 0;
    case Fact::Kind::number_is:
      return node == amount;
    case Fact::Kind::signature_is:
      return signature(at.place) == amount;
    case Fact::Kind::equals_p:
      break;
  }
  return amount == tiling_.p();
}

bool Evaluator::hold(const Facts& facts, const PlaceAndSide& at) const {
  if (facts.empty()) return true;
  const oracles::Path path = tree_.path_to(at.place.node);
  return std::all_of(facts.begin(), facts.end(),
                     [&](const Fact& fact) { return is_true(fact, at, path) == fact.wanted; });
}

std::optional<Number> Evaluator::move_in_tree(const Step& step, const Number& node,
                                              std::int64_t amount) const {
  const std::int64_t p = tiling_.p();
  if (step.kind == Step::Kind::number) return amount;
  if (step.kind == Step::Kind::add) return node + amount < 0 ? std::optional<Number>() : node + amount;
  if (step.kind == Step::Kind::drop)
    return oracles::value_of(p, cases::dropped(oracles::greedy_code(p, node)));
  if (step.kind == Step::Kind::append) {
    const cases::Digits word = cases::followed_by(oracles::greedy_code(p, node), {amount});
    if (amount < 0 || amount > p - 3 || cases::has_forbidden_pattern(p, word)) return {};
    return oracles::value_of(p, word);
  }
  if (node == 0) return {};
  if (step.kind == Step::Kind::father) return tree_.father(node);
  if (step.kind == Step::Kind::first_son) return tree_.son(node, 1);
  const std::int64_t level = tree_.level(node);
  return step.kind == Step::Kind::first_of_level ? tree_.size_through(level - 1) + 1
                                                 : tree_.size_through(level);
}

std::optional<Place> Evaluator::take(const Step& step, Place place, const PlaceAndSide& start) const {
  const std::int64_t amount = step.amount.at(tiling_.p(), start.side);
  switch (step.kind) {
    case Step::Kind::shift_sector:
      place.sector = (place.sector - 1 + amount + tiling_.side_count()) % tiling_.side_count() + 1;
      return place;
    case Step::Kind::shift_strip:
      place.strip += amount;
      return place;
    case Step::Kind::home_strip:
      place.strip = start.place.strip;
      return place;
    case Step::Kind::level_to_strip:
      return Place{place.sector, tree_.level(place.node), 1};
    case Step::Kind::strip_to_level:
      return Place{place.sector, 0, tree_.size_through(place.strip)};
    case Step::Kind::across:
      if (place.node == 0) return {};
      return cross_in_tiling({place, amount}).place;
    case Step::Kind::up:
    case Step::Kind::down:
    case Step::Kind::before:
    case Step::Kind::after:
      for (const Branch& branch : branches_of(setting_.tree, step)) {
        if (hold(branch.facts, {place, start.side})) return follow(branch.route, {place, start.side});
      }
      return {};
    default:
      if (auto node = move_in_tree(step, place.node, amount)) return Place{place.sector, place.strip, *node};
      return {};
  }
}

std::optional<Place> Evaluator::follow(const Route& route, const PlaceAndSide& start) const {
  std::optional<Place> place = start.place;
  for (const Step& step : route.steps()) {
    if (place) place = take(step, std::move(*place), start);
  }
  return place;
}

PlaceAndSide Evaluator::cross_in_tiling(const PlaceAndSide& from) const {
  const oracles::Crossing crossing = tiling_.cross(tile_at(from.place), from.side);
  return {place_of(crossing.tile), crossing.side};
}

PlaceAndSide Evaluator::cross_in_map(const PlaceAndSide& from) const {
  if (from.place.node == 0) return {{from.side, 0, 1}, 1};
  const Colour colour = colour_of(from.place);
  const Kin kin = kin_behind(setting_.q, colour, tiling_.p(), from.side);
  const Place place = follow(route_to(setting_.q, colour, kin, from.side), from).value();
  if (place.node == 0) return {place, from.place.sector};
  const Sides back = sides_of(setting_.q, colour_of(place), opposite(kin));
  const std::int64_t elder_brothers = kin == Kin::father ? tile_at(from.place).path.back() - 1 : 0;
  return {place, back.low.at(tiling_.p()) + elder_brothers};
}

}  // namespace metallic::claims::tilings
