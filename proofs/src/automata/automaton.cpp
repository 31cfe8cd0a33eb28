#include "automata/automaton.hpp"

#include <algorithm>
#include <unordered_set>

#include "automata/numbering.hpp"
#include "automata/search.hpp"

namespace metallic::proofs {
namespace {

bool connect(Connective connective, bool a, bool b) {
  if (connective == Connective::equivalence) return a == b;
  return connective == Connective::conjunction ? a && b : a || b;
}

class ProductBuilder {
 public:
  ProductBuilder(const Automaton& a, const Automaton& b, Connective connective)
      : a_(a), b_(b), connective_(connective), result_{.tracks = std::max(a.tracks, b.tracks)} {
    // States 0 and 1 are the sinks. Their keys are no pair's.
    for (const bool accepting : {false, true}) {
      result_.states.push_back({Ref::leaf(pairs_(~result_.states.size())), accepting});
    }
  }

  Automaton build() {
    result_.start = paired(a_.start, b_.start);
    while (result_.states.size() < pairs_.size()) {
      Budget::allow_states(pairs_.size());
      const std::size_t key = pairs_.key(result_.states.size());
      const Automaton::State& left = a_.states[key / b_.states.size()];
      const Automaton::State& right = b_.states[key % b_.states.size()];
      result_.states.push_back(
          {paired(left.next, right.next), connect(connective_, left.accepting, right.accepting)});
    }
    return std::move(result_);
  }

 private:
  bool settles(const Automaton& side, std::size_t state) const {
    return connective_ != Connective::equivalence && side.is_sink(state) &&
           side.states[state].accepting == (connective_ == Connective::disjunction);
  }

  Ref paired(Ref left_tree, Ref right_tree) {
    const Ref settled = Ref::leaf(connective_ == Connective::disjunction ? 1 : 0);
    return result_.forest.graft(a_.forest, left_tree, whole_, [&](std::size_t left, Region* region) {
      if (settles(a_, left)) return settled;
      return result_.forest.graft(b_.forest, right_tree, region, [&](std::size_t right, Region*) {
        return settles(b_, right) ? settled : Ref::leaf(pairs_(left * b_.states.size() + right));
      });
    });
  }

  const Automaton& a_;
  const Automaton& b_;
  Connective connective_;
  Automaton result_;
  Numbering<std::size_t> pairs_;
  Region* whole_ = Region::whole();
};

Nfa guessing(const Automaton& automaton, std::size_t track) {
  const auto edges_of = [&](Ref tree) {
    std::vector<Nfa::Edge> edges;
    automaton.forest.all_leaves(tree, Region::whole(), [&](std::size_t target, Region* region) {
      if (automaton.is_dead(target)) return true;
      for (Region* part : region->without(track)) edges.push_back({part, target});
      return true;
    });
    return edges;
  };
  Nfa nfa{automaton.tracks, edges_of(automaton.start)};
  for (const Automaton::State& state : automaton.states)
    nfa.states.push_back({edges_of(state.next), state.accepting});
  return nfa;
}

Automaton without_track(Automaton automaton, std::size_t track) {
  Renaming renaming;
  for (std::size_t old = 0; old < automaton.tracks; ++old) renaming.push_back(old <= track ? old : old - 1);
  return renamed(std::move(automaton), renaming, renaming.size() - 1);
}

}  // namespace

Guards Nfa::guards() const {
  std::unordered_set<const Guard*> seen;
  const auto note = [&](const std::vector<Edge>& edges) {
    for (const Edge& edge : edges) seen.insert(edge.region->guards().begin(), edge.region->guards().end());
  };
  note(starts);
  for (const State& state : states) note(state.edges);
  return {seen.begin(), seen.end()};
}

Automaton automaton_of(const Atom& on_q, std::size_t tracks) {
  Automaton result{.tracks = tracks, .states = {{Ref::leaf(0), false}, {Ref::leaf(1), true}}};
  result.start = result.forest.branch(guard_of(on_q), Ref::leaf(1), Ref::leaf(0));
  return minimized(result);
}

Automaton complement(Automaton automaton) {
  for (Automaton::State& state : automaton.states) state.accepting = !state.accepting;
  return automaton;
}

Automaton renamed(Automaton automaton, const Renaming& renaming, std::size_t tracks) {
  automaton.forest.rename(renaming);
  automaton.tracks = tracks;
  return automaton;
}

Automaton product(const Automaton& a, const Automaton& b, Connective connective) {
  return minimized(ProductBuilder(a, b, connective).build());
}

Region* all_zeros(std::size_t tracks) {
  Cube cube;
  for (std::size_t track = 0; track < tracks; ++track) cube.push_back(at_most(Linear::slot(track), 0));
  return Region::whole()->within(cube);
}

Automaton shifted(const Automaton& automaton) {
  // State 2s+1 is state s, entered on zeros from an accepting state.
  Automaton result{.tracks = automaton.tracks};
  result.start = result.forest.copy(automaton.forest, automaton.start, [&](std::size_t state) {
    return 2 * state + (automaton.states[state].accepting ? 1 : 0);
  });
  Forest zero_test;
  Ref zeros = Ref::leaf(1);
  for (const Guard* guard : all_zeros(automaton.tracks)->guards())
    zeros = zero_test.branch(guard, zeros, Ref::leaf(0));
  for (const Automaton::State& state : automaton.states) {
    const Ref mark = state.accepting ? zeros : Ref::leaf(0);
    const Ref next = result.forest.graft(
        automaton.forest, state.next, Region::whole(), [&](std::size_t to, Region* region) {
          return result.forest.graft(zero_test, mark, region,
                                     [&](std::size_t marked, Region*) { return Ref::leaf(2 * to + marked); });
        });
    result.states.insert(result.states.end(), {{next, false}, {next, true}});
  }
  return minimized(result);
}

Moves moves_without(const Automaton& automaton, std::size_t track) {
  return moves_of(guessing(automaton, track));
}

Automaton projected(const Automaton& automaton, std::size_t track) {
  return without_track(determinized(guessing(automaton, track)), track);
}

Automaton projected_where_reached(const Automaton& automaton, std::size_t track) {
  if (!automaton.forest.tests_parameters()) return projected(automaton, track);
  if (automaton.tracks > 1)
    return without_track(determinized_where_reached(guessing(automaton, track)), track);
  Nfa nfa{.states = {{{{Region::whole(), 0}}, true}}};
  for (const Cube& cube : accepting_q(automaton, {kZeroTrack}, {}).cubes)
    nfa.starts.push_back({Region::whole()->within(cube), 0});
  return determinized(nfa);
}

}  // namespace metallic::proofs
