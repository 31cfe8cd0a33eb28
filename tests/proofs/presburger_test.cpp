#include "guards/presburger.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "metallic/proofs/p_set.hpp"

namespace metallic::proofs {
namespace {

constexpr std::int64_t kLastQ = 7;

/// A condition on q and three digits, kept as it was drawn.
struct Drawn {
  Linear form;
  std::int64_t modulus;

  bool holds_at(const Point& point) const {
    std::int64_t value = form.constant;
    for (std::size_t slot = 0; slot < kSlots; ++slot) value += form.factors[slot] * point[slot];
    return modulus == 0 ? value >= 0 : (value % modulus == 0) == (modulus > 0);
  }
};

std::vector<Drawn> drawn_conditions(std::mt19937& random) {
  const auto around_zero = [&](unsigned most) {
    return static_cast<std::int64_t>(random() % (2 * most + 1)) - most;
  };
  std::vector<Drawn> conditions{{kLastQ - Linear::q(), 0}};
  for (auto count = 1 + random() % 4; count > 0; --count) {
    Linear form = around_zero(6) + around_zero(2) * Linear::q();
    for (std::size_t slot = 0; slot < 3; ++slot) form.factors[slot] = around_zero(3);
    conditions.push_back({form, random() % 3 == 0 ? around_zero(4) : 0});
    if (random() % 4 == 0) conditions.push_back({-1 * form, 0});
  }
  return conditions;
}

template <class Conditions>
bool all_hold(const Conditions& conditions, const Point& point) {
  return std::all_of(conditions.begin(), conditions.end(),
                     [&](const auto& own) { return own.holds_at(point); });
}

TEST(Presburger, AgreesWithEnumeration) {
  std::mt19937 random(1);
  int impossible = 0;
  for (int round = 0; round < 1500; ++round) {
    const std::vector<Drawn> conditions = drawn_conditions(random);
    Cube cube;
    for (const Drawn& own : conditions) cube.push_back(Atom::of(own.form, own.modulus));
    const std::vector<Cube> cases = eliminate_digit(cube, 0);
    bool solved = false;
    Point point{};
    for (std::int64_t& q = point[kSlotOfQ] = kSmallestQ; q <= kLastQ; ++q) {
      for (std::int64_t pair = 0; pair < q * q; ++pair) {
        point[1] = pair / q;
        point[2] = pair % q;
        bool some_digit = false;
        for (point[0] = 0; point[0] < q; ++point[0]) some_digit = some_digit || all_hold(conditions, point);
        ASSERT_EQ(
            std::any_of(cases.begin(), cases.end(), [&](const Cube& own) { return all_hold(own, point); }),
            some_digit)
            << "round " << round;
        solved = solved || some_digit;
      }
    }
    ASSERT_EQ(satisfiable(cube), solved) << "round " << round;
    impossible += solved ? 0 : 1;
  }
  EXPECT_GT(impossible, 150);
  EXPECT_LT(impossible, 1350);
}

TEST(PSet, KeepsItsMembersWhenItMergesRuns) {
  std::mt19937 random(1);
  for (int round = 0; round < 500; ++round) {
    const auto period = static_cast<std::int64_t>(1 + random() % 4);
    const std::vector<std::int64_t> breaks{5, static_cast<std::int64_t>(5 + random() % 20),
                                           static_cast<std::int64_t>(25 + random() % 20)};
    const auto bits = random();
    const auto member = [&](std::int64_t p) {
      const auto run = std::upper_bound(breaks.begin(), breaks.end(), p) - breaks.begin();
      return run > 0 && ((bits >> (4 * run + p % period)) & 1) != 0;
    };
    const PSet set(member, breaks, period);
    for (std::int64_t p = 0; p < 70; ++p) ASSERT_EQ(set.contains(p), member(p)) << set.describe();
  }
}

}  // namespace
}  // namespace metallic::proofs
