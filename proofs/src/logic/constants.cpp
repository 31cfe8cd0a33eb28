#include "logic/constants.hpp"

#include <algorithm>
#include <numeric>

#include "guards/budget.hpp"
#include "guards/presburger.hpp"
#include "metallic/system.hpp"

namespace metallic::proofs {
namespace {

PSet p_set_of(const std::vector<Cube>& cubes) {
  constexpr std::int64_t kLongestPeriod = 10'000;
  std::vector<std::int64_t> breaks{System::kSmallestP};
  std::int64_t period = 1;
  for (const Cube& cube : cubes) {
    for (const Atom& atom : cube) {
      // A bound on q alone has the factor 1 or -1.
      if (atom.modulus == 0)
        breaks.push_back(2 + (atom.factors[kSlotOfQ] > 0 ? -atom.constant : atom.constant + 1));
      if (atom.modulus != 0) period = std::lcm(period, std::int64_t{atom.modulus});
      if (period > kLongestPeriod)
        throw LimitHit("the failing p repeat with a period past the limit of 10000");
    }
  }
  const auto member = [&](std::int64_t p) {
    Point point{};
    point[kSlotOfQ] = p - 2;
    return std::any_of(cubes.begin(), cubes.end(), [&](const Cube& cube) {
      return std::all_of(cube.begin(), cube.end(), [&](const Atom& atom) { return atom.holds_at(point); });
    });
  };
  return {member, breaks, period};
}

bool is_covered(Region* region, const std::vector<Cube>& cubes) {
  const auto at_witness = [&](const Atom& atom) { return atom.holds_at(region->witness()); };
  const auto cube = std::find_if(cubes.begin(), cubes.end(), [&](const Cube& own) {
    return std::all_of(own.begin(), own.end(), at_witness);
  });
  if (cube == cubes.end()) return false;
  for (const Atom& atom : *cube) {
    const Region::Split parts = region->split(guard_of(atom));
    if (parts.no != nullptr && !is_covered(parts.no, cubes)) return false;
    region = parts.yes;
  }
  return true;
}

}  // namespace

bool Constants::includes(const Cube& cube) const {
  Region* region = Region::whole()->within(cube);
  return region == nullptr || is_covered(region, cubes);
}

bool Constants::includes(const Constants& other) const {
  return std::all_of(other.cubes.begin(), other.cubes.end(),
                     [&](const Cube& cube) { return includes(cube); });
}

std::optional<Point> Constants::least() const {
  std::optional<Point> least;
  for (const Cube& cube : cubes) {
    const Point own = least_solution(cube);
    if (!least || own < *least) least = own;
  }
  return least;
}

Constants Constants::after(const Point& point, std::size_t parameters) const {
  Constants later;
  for (const Cube& cube : cubes) {
    Region* level = Region::whole()->within(cube);
    for (std::size_t slot = kSlotOfQ; slot <= kSlotOfQ + parameters && level != nullptr; ++slot) {
      if (const Region* above = level->within({at_most(point[slot] + 1, Linear::slot(slot))}))
        later.cubes.push_back(cube_of(above->guards()));
      level = level->within(equal_to(Linear::slot(slot), point[slot]));
    }
  }
  return later;
}

PSet Constants::p_set() const {
  std::vector<Cube> on_q = cubes;
  for (std::size_t slot = kSlotOfQ + 1; slot < kSlots; ++slot) {
    std::vector<Cube> fewer;
    for (const Cube& cube : on_q) {
      for (const Region* part : Region::whole()->within(cube)->without(slot))
        fewer.push_back(cube_of(part->guards()));
    }
    on_q = std::move(fewer);
  }
  return p_set_of(on_q);
}

}  // namespace metallic::proofs
