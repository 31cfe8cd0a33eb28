#pragma once

#include "metallic/language/pattern.hpp"
#include "regions.hpp"

// The checks of single steps. Each throws a `Refusal` unless the automaton is what the step says.
namespace metallic::certify {

/// As a certificate gives it: each leaf holds one state. It reads from the high end.
struct Dfa {
  std::size_t tracks = 0;
  /// Tests no digit.
  Tree start = 0;
  std::vector<Tree> next{};
  std::vector<bool> accepting{};

  bool is_dead(const Trees& trees, std::uint32_t state) const {
    return !accepting[state] && Trees::is_leaf(next[state]) && trees.states(next[state]).front() == state;
  }
};

/// It accepts a word if some path does after some more leading zeros.
struct Nfa {
  std::size_t tracks = 0;
  Tree start = 0;
  /// A state moves to all the states that any of its trees gives.
  std::vector<std::vector<Tree>> next{};
  std::vector<bool> accepting{};
};

Nfa nfa_of(Regions& regions, const language::Scan& scan);
Nfa nfa_of(Regions& regions, const language::Pattern& pattern);
/// The words of the automaton with one more 0 on each track.
Nfa shift_of(Trees& trees, const Dfa& dfa);
/// The automaton without a track. `moves` says for each state which states, dead ones aside, some digit of
/// the track leads to; `confirmed` keeps the parts of that which the solver has confirmed.
Nfa projection_of(Regions& regions, const Dfa& dfa, std::size_t track, const std::vector<Tree>& moves,
                  Table<std::array<std::uint32_t, 3>>& confirmed);

/// `yes` if all the digits are 0, and else `no`.
Tree on_zeros(Trees& trees, std::size_t tracks, Tree yes, Tree no);
Dfa renamed(Trees& trees, Dfa dfa, const Renaming& renaming, std::size_t tracks);

void check_same(Regions& regions, const Nfa& nfa, const Dfa& result);
/// All three have the same tracks.
void check_product(Regions& regions, const Dfa& a, const Dfa& b, const Dfa& result);

/// No word is accepted in which, for each pair of `echoes`, the second track repeats the first a step later.
/// `reached` has conjunctions for each state, of which one holds of the next digits whenever it is reached.
void check_empty(Regions& regions, const Dfa& dfa,
                 const std::vector<std::pair<std::size_t, std::size_t>>& echoes,
                 const std::vector<std::vector<std::vector<Literal>>>& reached);

}  // namespace metallic::certify
