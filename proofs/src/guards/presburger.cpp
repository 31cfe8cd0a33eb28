#include "guards/presburger.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <optional>

#include "guards/budget.hpp"

// An unknown goes by substitution if an equation holds it, by Fourier-Motzkin where that is exact over the
// integers, and otherwise by Cooper's case split: the least solution lies just above some lower bound.
namespace metallic::proofs {
namespace {

/// Drops what is plainly true or implied. False if an atom is plainly false.
bool tidy(Cube& cube) {
  Budget::tick();
  Budget::allow_memory(cube.size(), 100'000, "atoms in a guard");
  for (const Atom& atom : cube) {
    if (atom.constant < 0 && atom.is_constant()) return false;
  }
  std::erase_if(cube, [](const Atom& atom) { return atom.is_constant(); });
  std::sort(cube.begin(), cube.end());
  const auto implied = [](const Atom& a, const Atom& b) { return a.parallel_to(b) || a == b; };
  cube.erase(std::unique(cube.begin(), cube.end(), implied), cube.end());
  return true;
}

bool opposite(const Atom& a, const Atom& b) {
  if (a.constant != -b.constant || a.modulus != 0 || b.modulus != 0) return false;
  return std::equal(a.factors.begin(), a.factors.end(), b.factors.begin(),
                    [](std::int32_t x, std::int32_t y) { return x == -y; });
}

/// How one unknown occurs in a cube.
struct Occurrences {
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  bool steep_lower = false;
  bool steep_upper = false;
  std::int64_t period = 1;

  Occurrences(const Cube& cube, std::size_t slot) {
    for (const Atom& atom : cube) {
      const std::int32_t factor = atom.factors[slot];
      if (factor == 0) continue;
      if (atom.modulus != 0) {
        period = std::lcm(period, std::int64_t{atom.modulus});
        if (period > 1'000'000) throw LimitHit("a period in a guard passed the limit of its size");
      } else {
        ++(factor > 0 ? lower : upper);
        (factor > 0 ? steep_lower : steep_upper) |= std::abs(factor) > 1;
      }
    }
  }

  bool absent() const { return lower + upper == 0 && period == 1; }
  bool shadow_is_exact() const { return period == 1 && !(steep_lower && steep_upper); }
};

/// A lower bound on the unknown that is met exactly, with the smallest factor.
const Atom* equation_for(const Cube& cube, std::size_t slot) {
  const Atom* best = nullptr;
  for (const Atom& atom : cube) {
    if (atom.factors[slot] <= 0 || (best != nullptr && best->factors[slot] <= atom.factors[slot])) continue;
    if (std::any_of(cube.begin(), cube.end(), [&](const Atom& other) { return opposite(atom, other); })) {
      best = &atom;
    }
  }
  return best;
}

/// `zero` is a form that is 0, with a positive factor for the unknown.
Cube substituted(const Cube& cube, std::size_t slot, const Linear& zero) {
  const std::int64_t scale = zero.factors[slot];
  Cube result;
  result.reserve(cube.size() + 1);
  for (const Atom& atom : cube) {
    const std::int64_t factor = atom.factors[slot];
    result.push_back(factor == 0 ? atom
                                 : Atom::of(scale * atom.form() + -factor * zero, scale * atom.modulus));
  }
  if (scale > 1) result.push_back(Atom::of(zero, scale));
  return result;
}

/// Fourier-Motzkin. Congruences on the unknown are forgotten.
Cube shadow(const Cube& cube, std::size_t slot) {
  Cube result;
  result.reserve(cube.size());
  for (const Atom& lower : cube) {
    if (lower.factors[slot] == 0) result.push_back(lower);
    if (lower.factors[slot] <= 0 || lower.modulus != 0) continue;
    for (const Atom& upper : cube) {
      if (upper.factors[slot] >= 0 || upper.modulus != 0) continue;
      result.push_back(Atom::of(-upper.factors[slot] * lower.form() + lower.factors[slot] * upper.form()));
      Budget::allow_memory(result.size(), 100'000, "atoms in a guard");
    }
  }
  return result;
}

/// Visits the cases without the unknown, which has a lower bound, until `visit` returns true.
template <class Visit>
bool any_case(const Cube& cube, std::size_t slot, const Visit& visit) {
  const auto offer = [&](Cube rest) { return tidy(rest) && visit(rest); };
  if (const Atom* equation = equation_for(cube, slot))
    return offer(substituted(cube, slot, equation->form()));
  const Occurrences occurrences(cube, slot);
  if (occurrences.shadow_is_exact()) return offer(shadow(cube, slot));
  for (const Atom& lower : cube) {
    if (lower.factors[slot] <= 0 || lower.modulus != 0) continue;
    for (std::int64_t slack = 0; slack < lower.factors[slot] * occurrences.period; ++slack) {
      if (offer(substituted(cube, slot, lower.form() - slack))) return true;
    }
  }
  return false;
}

struct Pick {
  std::size_t slot;
  bool splits;
};

/// The unknown that is cheapest to eliminate; q goes last, so that every digit keeps its lower bound.
std::optional<Pick> cheapest(const Cube& cube) {
  std::optional<Pick> best;
  std::int64_t least = 0;
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    const Occurrences occurrences(cube, slot);
    if (occurrences.absent() || (slot == kSlotOfQ && best)) continue;
    const Atom* equation = equation_for(cube, slot);
    const bool splits = equation == nullptr && !occurrences.shadow_is_exact();
    std::int64_t cost = equation != nullptr ? std::int64_t{100} * (equation->factors[slot] - 1)
                                            : occurrences.lower * occurrences.upper;
    if (splits) cost += 10'000 * occurrences.period;
    if (cost == 0) return Pick{slot, splits};
    if (!best || cost < least) {
      best = Pick{slot, splits};
      least = cost;
    }
  }
  return best;
}

/// False only if the cube has no solution.
bool shadows_remain(Cube cube) {
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    if (Occurrences(cube, slot).absent()) continue;
    cube = shadow(cube, slot);
    if (!tidy(cube)) return false;
  }
  return true;
}

bool solvable(const Cube& cube) {
  const std::optional<Pick> pick = cheapest(cube);
  if (!pick) return true;
  if (pick->splits && !shadows_remain(cube)) return false;
  return any_case(cube, pick->slot, solvable);
}

void add_range(Cube& cube, std::size_t slot) {
  Atom& lower = cube.emplace_back();
  lower.factors[slot] = 1;
  if (slot > kSlotOfQ) return;
  Atom& upper = cube.emplace_back(Atom{.constant = -1});
  upper.factors[slot] = -1;
  upper.factors[kSlotOfQ] = 1;
}

std::int64_t least_value(Cube cube, std::size_t slot) {
  std::int64_t low = slot == kSlotOfQ ? kSmallestQ : 0;
  const Atom from_below = at_most(0, Linear::slot(slot));
  for (const Atom& atom : cube) {
    if (atom.parallel_to(from_below)) low = std::max<std::int64_t>(low, -atom.constant);
  }
  cube.emplace_back();
  const auto fits_under = [&](std::int64_t bound) {
    cube.back() = at_most(Linear::slot(slot), bound);
    return satisfiable(cube);
  };
  std::int64_t high = low;
  for (std::int64_t stride = 1; !fits_under(high); stride *= 2) {
    low = high + 1;
    high += stride;
  }
  while (low < high) {
    const std::int64_t middle = std::midpoint(low, high);
    if (fits_under(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace

Cube with_ranges(Cube cube) {
  for (std::size_t slot = 0; slot < kSlots; ++slot) {
    const auto mentions = [&](const Atom& atom) { return atom.factors[slot] != 0; };
    if (slot != kSlotOfQ && std::any_of(cube.begin(), cube.end(), mentions)) add_range(cube, slot);
  }
  cube.push_back(at_most(kSmallestQ, Linear::q()));
  return cube;
}

std::vector<Cube> eliminate_digit(Cube cube, std::size_t track) {
  std::vector<Cube> cases;
  add_range(cube, track);
  if (!tidy(cube)) return cases;
  any_case(cube, track, [&](const Cube& rest) {
    cases.push_back(rest);
    Budget::allow_memory(cases.size(), 10'000, "cases of a guard");
    return false;
  });
  return cases;
}

bool satisfiable(const Cube& cube) {
  Cube ranged = with_ranges(cube);
  return tidy(ranged) && solvable(ranged);
}

Point least_solution(Cube cube) {
  Point point{};
  for (std::size_t turn = 0; turn < kSlots; ++turn) {
    const std::size_t slot = (turn + kSlotOfQ) % kSlots;
    if (slot != kSlotOfQ && Occurrences(cube, slot).absent()) continue;
    point[slot] = least_value(cube, slot);
    for (const Atom& atom : equal_to(Linear::slot(slot), point[slot])) cube.push_back(atom);
  }
  return point;
}

}  // namespace metallic::proofs
