#pragma once

#include "automata/forest.hpp"
#include "automata/numbering.hpp"

namespace metallic::proofs {

/// Deterministic and complete, for every q at once. It reads a digit of each track at a time, from the high
/// end. Leading zeros never change its answer.
struct Automaton {
  struct State {
    Ref next;
    bool accepting;
  };

  std::size_t tracks = 0;
  Forest forest{};
  /// Tests the constants alone.
  Ref start = Ref::leaf(0);
  std::vector<State> states{};

  bool is_sink(std::size_t state) const { return states[state].next == Ref::leaf(state); }
  bool is_dead(std::size_t state) const { return is_sink(state) && !states[state].accepting; }
};

/// Accepts every word if the constants satisfy the atom, else none.
Automaton automaton_of(const Atom& on_q, std::size_t tracks = 0);

Automaton complement(Automaton automaton);
/// Track i becomes track `renaming[i]` of `tracks`.
Automaton renamed(Automaton automaton, const Renaming& renaming, std::size_t tracks);
/// Merges the states that agree for every q, and drops those that are never reached.
Automaton minimized(const Automaton& automaton);

// The results of the rest are minimized.

enum class Connective { conjunction, disjunction, equivalence };

/// Equal numbers mean equal tracks.
Automaton product(const Automaton& a, const Automaton& b, Connective connective);
/// Accepts the words of `automaton` with one more 0 at the low end of each track.
Automaton shifted(const Automaton& automaton);
/// Accepts if some word on the track, of any length, is accepted. The later tracks move down.
Automaton projected(const Automaton& automaton, std::size_t track);
/// The same language, with less work if it tests parameters. Its states are right only for the constants that
/// reach them.
Automaton projected_where_reached(const Automaton& automaton, std::size_t track);

/// Nondeterministic.
struct Nfa {
  struct Edge {
    Region* region;
    std::size_t target;
  };
  struct State {
    std::vector<Edge> edges{};
    bool accepting = false;
  };

  std::size_t tracks = 0;
  /// Their regions speak of the constants alone.
  std::vector<Edge> starts{};
  std::vector<State> states{};

  /// Those of its edges and starts, in no order.
  Guards guards() const;
};

/// Accepts a word if the NFA does after some more leading zeros. The NFA must not reject a word for having
/// more.
Automaton determinized(const Nfa& nfa);
/// It leaves out the subsets that no word reaches while the constants stay the same, and need not be minimal.
Automaton determinized_where_reached(const Nfa& nfa);

/// For each state of an NFA, a tree whose leaves are the sets of states that it moves to, without those that
/// lead to no acceptance.
struct Moves {
  Forest forest{};
  std::vector<Indices> sets{};
  std::vector<Ref> trees{};
};

Moves moves_of(const Nfa& nfa);
/// When the digit of the track is guessed. The other tracks keep their numbers.
Moves moves_without(const Automaton& automaton, std::size_t track);

/// Where every digit is 0.
Region* all_zeros(std::size_t tracks);

}  // namespace metallic::proofs
