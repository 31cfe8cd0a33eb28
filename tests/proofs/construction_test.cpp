#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "automata/reversal.hpp"
#include "guards/presburger.hpp"
#include "guards/relaxation.hpp"

namespace metallic::proofs {
namespace {

/// On q, a parameter and two digits.
const Guard* drawn_guard(std::mt19937& random, std::int64_t largest_factor) {
  const auto within = [&](std::int64_t most) { return std::uniform_int_distribution(-most, most)(random); };
  Linear form = within(3);
  for (const std::size_t slot : {std::size_t{0}, std::size_t{1}, kSlotOfQ, kSlotOfQ + 1})
    form.factors[slot] = within(largest_factor) * (within(1) != 0 ? 1 : 0);
  return guard_of(Atom::of(form, random() % 8 == 0 ? 3 : 0));
}

TEST(Relaxation, AgreesWithExactEliminationAndSettlesMostCases) {
  std::mt19937 random(1);
  int points = 0;
  int conflicts = 0;
  for (int round = 0; round < 2000; ++round) {
    Guards guards;
    for (int count = 0; count < 2 + round % 5; ++count) guards.push_back(drawn_guard(random, 1 + round % 2));
    const Relaxed found = relaxed(guards);
    const auto is_met = [&](const Atom& atom) { return atom.holds_at(*found.point); };
    const Cube ranged = with_ranges(cube_of(guards));
    ASSERT_TRUE(!found.point || std::all_of(ranged.begin(), ranged.end(), is_met)) << round;
    ASSERT_TRUE(found.conflict.empty() || !satisfiable(cube_of(found.conflict))) << round;
    points += found.point ? 1 : 0;
    conflicts += found.conflict.empty() ? 0 : 1;
  }
  EXPECT_GT(std::min(points, conflicts), 400);
  EXPECT_GT(points + conflicts, 1900);
}

/// Many edges between few states. State 0 stays on zeros, so more leading zeros never lose a word.
Nfa drawn_nfa(std::mt19937& random) {
  constexpr std::size_t kStates = 6;
  Guards guards;
  while (guards.size() < 8) guards.push_back(drawn_guard(random, 1));
  Nfa nfa{2, {{Region::whole(), 0}}, std::vector<Nfa::State>(kStates)};
  nfa.states[0].edges.push_back({all_zeros(2), 0});
  nfa.states.back().accepting = true;
  for (int edges = 0; edges < 400;) {
    Region* region = Region::whole();
    for (const Guard* guard : guards) {
      const Region::Split parts = region->split(guard);
      region = parts.no == nullptr || (parts.yes != nullptr && random() % 2 == 0) ? parts.yes : parts.no;
    }
    const std::size_t source = random() % kStates;
    nfa.states[source].edges.push_back({region, (source + random() % 2) % kStates});
    ++edges;
  }
  return nfa;
}

TEST(Determinize, ReversalAndSubsetsAcceptTheSameWords) {
  std::mt19937 random(1);
  int accepted = 0;
  for (int round = 0; round < 10; ++round) {
    const Nfa nfa = drawn_nfa(random);
    const std::optional<Automaton> reversed = determinized_by_reversal(nfa);
    ASSERT_TRUE(reversed) << round;
    EXPECT_EQ(minimized(*reversed).states.size(), reversed->states.size());
    const Automaton same = product(*reversed, determinized_where_reached(nfa), Connective::equivalence);
    for (int tried = 0; tried < 300; ++tried) {
      Point letter{};
      const auto q = letter[kSlotOfQ] = kSmallestQ + tried % 6;
      letter[kSlotOfQ + 1] = tried % 7;
      std::size_t both = same.forest.value_at(same.start, letter);
      std::size_t one = reversed->forest.value_at(reversed->start, letter);
      for (int length = 0; length < 12; ++length) {
        ASSERT_TRUE(same.states[both].accepting) << round;
        accepted += reversed->states[one].accepting ? 1 : 0;
        letter[0] = static_cast<std::int64_t>(random()) % q;
        letter[1] = static_cast<std::int64_t>(random()) % q;
        both = same.forest.value_at(same.states[both].next, letter);
        one = reversed->forest.value_at(reversed->states[one].next, letter);
      }
    }
  }
  EXPECT_GT(accepted, 1000);
  EXPECT_LT(accepted, 35'000);
}

}  // namespace
}  // namespace metallic::proofs
