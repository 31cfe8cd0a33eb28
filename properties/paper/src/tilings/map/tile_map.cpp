#include "tilings/map/tile_map.hpp"

#include <stdexcept>

#include "metallic/system.hpp"

namespace metallic::claims::tilings {
namespace {

using To = Step::Kind;

std::vector<Branch> branches_in_sectors(const Step& step) {
  const Route t;
  switch (step.kind) {
    case To::up:
      return {{{}, t.to(To::father)}};
    case To::down:
      return {{{}, t.to(To::first_son) + step.amount}};
    case To::before:
      return {{{kFirstOfLevel}, t.to(To::last_of_level).previous_sector()}, {{}, t - 1}};
    default:
      return {{{kLastOfLevel}, t.to(To::first_of_level).next_sector()}, {{}, t + 1}};
  }
}

/// Level k of a strip lies on the same ring as level k + 1 of the previous one.
std::vector<Branch> branches_in_strips(const Step& step) {
  const Route t;
  switch (step.kind) {
    case To::up:
      return {{{kRoot, !kFirstStrip}, t.previous_strip()}, {{}, t.to(To::father)}};
    case To::down:
      return {{{kRoot, {Fact::Kind::equals_p, step.amount + 3}}, t.next_strip()},
              {{}, t.to(To::first_son) + step.amount}};
    case To::before:
      return {{{kFirstOfLevel, kFirstStrip}, t.to(To::level_to_strip).previous_sector()},
              {{kFirstOfLevel}, t.to(To::first_son).to(To::last_of_level).previous_strip()},
              {{}, t - 1}};
    default:
      return {{{kRoot}, t.to(To::strip_to_level).to(To::first_of_level).next_sector()},
              {{kLastOfLevel}, t.to(To::father).to(To::first_of_level).next_strip()},
              {{}, t + 1}};
  }
}

}  // namespace

const std::vector<Kin>& kin_round(int q, Colour tile) {
  using enum Kin;
  static const std::vector<Kin> white_4{father, sons, nephew};
  static const std::vector<Kin> black_4{father, uncle, sons, nephew};
  static const std::vector<Kin> white_3{father, before, sons, nephew, after};
  static const std::vector<Kin> black_3{father, uncle, before, sons, nephew, after};
  if (tile == Colour::white) return q == 4 ? white_4 : white_3;
  return q == 4 ? black_4 : black_3;
}

Kin opposite(Kin kin) {
  using enum Kin;
  for (const auto& pair : {std::pair{father, sons}, {uncle, nephew}, {before, after}}) {
    if (kin == pair.first) return pair.second;
    if (kin == pair.second) return pair.first;
  }
  throw std::logic_error("no such relative");
}

Route route_to(int q, Colour tile, Kin kin, Amount side) {
  const Route t;
  switch (kin) {
    case Kin::father:
      return t.to(To::up);
    case Kin::uncle:
      return t.to(To::up).to(To::before);
    case Kin::before:
      return t.to(To::before);
    case Kin::sons:
      return t.to(To::down, side - sides_of(q, tile, kin).low.constant);
    case Kin::nephew:
      return t.to(To::after).to(To::first_son);
    case Kin::after:
      break;
  }
  return t.to(To::after);
}

std::vector<Branch> branches_of(Colour tree, const Step& step) {
  return tree == Colour::white ? branches_in_sectors(step) : branches_in_strips(step);
}

std::int64_t Sides::least_p() const {
  std::int64_t p = System::kSmallestP;
  while (high.at(p) < low.at(p)) ++p;
  return p;
}

std::string Sides::prose() const {
  return single() ? "side `" + low.text() + "`"
                  : "each side `i` from `" + low.text() + "` to `" + high.text() + "`";
}

Sides sides_of(int q, Colour tile, Kin kin) {
  Amount last = 0;
  for (const Kin relative : kin_round(q, tile)) {
    const Amount first = last + 1;
    last = relative == Kin::sons ? kP + last.constant - (tile == Colour::white ? 2 : 3) : first;
    if (relative == kin) return {first, last};
  }
  throw std::logic_error("the tile has no such relative");
}

Kin kin_behind(int q, Colour tile, std::int64_t p, std::int64_t side) {
  for (const Kin kin : kin_round(q, tile)) {
    if (sides_of(q, tile, kin).contain(p, side)) return kin;
  }
  throw std::logic_error("the tile has no such side");
}

// All bounds are a number or p plus a number, so what holds for the least p and a huge one holds for all.
Kin kin_behind(int q, Colour tile, const Sides& sides) {
  const Kin kin = kin_behind(q, tile, System::kLargestP, sides.low.at(System::kLargestP));
  for (const std::int64_t p : {sides.least_p(), System::kLargestP}) {
    for (const Amount& side : {sides.low, sides.high}) {
      if (kin_behind(q, tile, p, side.at(p)) != kin)
        throw std::logic_error("the sides lead to unlike relatives");
    }
  }
  return kin;
}

}  // namespace metallic::claims::tilings
