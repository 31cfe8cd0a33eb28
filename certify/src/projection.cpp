#include <algorithm>
#include <numeric>

#include "automata.hpp"

// The certificate says what is left of each state's tree without a digit, and the solver confirms it.
namespace metallic::certify {

using namespace language;

namespace {

Condition is_taken(const States& states) { return states.empty() ? !always() : always(); }

/// Wherever `claimed` has a state, some value of the digit makes `actual` have one. If any value does, then
/// one just past a bound does, so only those are tried. A poor choice could make this fail, but never pass.
void confirm_witnesses(Regions& regions, Tree claimed, Tree actual, std::size_t digit) {
  const Trees& trees = regions.trees;
  std::vector<Literal> literals;
  trees.gather_literals(actual, literals);
  Conditions failure{trees.condition(claimed, unknowns(), is_taken)};
  Terms bounds{0};
  std::int64_t period = 1;
  for (const Literal literal : literals) {
    const Guard& guard = trees.guard(literal);
    if (guard.form.factors[digit] == 0) continue;
    if (guard.modulus != 0) {
      constexpr std::int64_t kLongestPeriod = 1000;
      period = std::lcm(period, guard.modulus);
      require(period <= kLongestPeriod, "the moduli of a digit are too large", Outcome::undecided);
      continue;
    }
    // The least digit at which the guard has changed: factor * digit + rest >= 0.
    Form rest = guard.form.factors[digit] > 0 ? guard.form : Form{.constant = -1}.plus(-1, guard.form);
    const std::int64_t factor = std::exchange(rest.factors[digit], 0);
    bounds.push_back(factor == 1 ? -rest.term(unknowns())
                                 : variable("bound" + std::to_string(bounds.size())));
    if (factor > 1) failure.push_back(between(0, factor * bounds.back() + rest.term(unknowns()), factor - 1));
  }
  Terms values = unknowns();
  for (const Term& bound : bounds) {
    for (std::int64_t more = 0; more < period; ++more) {
      values[digit] = bound + more;
      failure.push_back(
          !(between(0, values[digit], values[0] - 1) && trees.condition(actual, values, is_taken)));
    }
  }
  require(!regions.solver.examine(failure).model, "the moves hold a state that no digit leads to");
}

}  // namespace

Nfa projection_of(Regions& regions, const Dfa& dfa, std::size_t track, const std::vector<Tree>& moves,
                  Table<std::array<std::uint32_t, 3>>& confirmed) {
  require(moves.size() == dfa.next.size(), "the moves are not one for each state");
  Trees& trees = regions.trees;
  Renaming renaming;
  for (std::uint32_t old = 0; old < dfa.tracks; ++old)
    renaming.push_back(old == track ? std::uint32_t{kMostTracks} : old < track ? old : old - 1);
  std::unordered_map<Literal, Literal> images;
  Nfa nfa{dfa.tracks - 1, dfa.start, {}, dfa.accepting};
  const std::array<Tree, 2> marks{trees.leaf({}), trees.leaf({0})};
  for (std::size_t state = 0; state < moves.size(); ++state) {
    nfa.next.push_back({trees.renamed(moves[state], renaming, images)});
    const auto has = [](const States& set, std::uint32_t member) {
      return std::binary_search(set.begin(), set.end(), member);
    };
    regions.walk(dfa.next[state], Regions::kWhole, [&](Tree leaf, Region region) {
      const std::uint32_t target = trees.states(leaf).front();
      if (dfa.is_dead(trees, target)) return;
      regions.walk(moves[state], region, [&](Tree set, Region) {
        require(has(trees.states(set), target), "the moves leave out a state that some digit leads to");
      });
    });
    States targets;
    trees.gather_states(moves[state], targets);
    for (const std::uint32_t target : targets) {
      require(target < moves.size(), "the moves hold a state that there is not");
      const auto mark = [&](const States& set) { return marks[has(set, target) ? 1 : 0]; };
      const std::array key{trees.mapped(moves[state], mark), trees.mapped(dfa.next[state], mark),
                           static_cast<std::uint32_t>(track)};
      if (key[0] != key[1] && !confirmed.contains(key))
        confirm_witnesses(regions, key[0], key[1], kFirstDigit + track);
      confirmed.add(key);
    }
  }
  return nfa;
}

}  // namespace metallic::certify
