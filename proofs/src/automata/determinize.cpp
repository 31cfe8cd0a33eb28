#include <algorithm>
#include <optional>

#include "automata/automaton.hpp"
#include "automata/numbering.hpp"
#include "automata/reach.hpp"
#include "automata/reversal.hpp"

// The subset construction. The edges of each state first become one tree whose leaves are sets of targets.
namespace metallic::proofs {
namespace {

/// It also bounds the depth of recursion.
constexpr std::size_t kLargestSubset = 2000;
constexpr std::size_t kMostMembers = 20'000'000;

Indices united(const Indices& a, const Indices& b) {
  Indices both;
  both.reserve(a.size() + b.size());
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  Budget::allow_memory(both.size(), kLargestSubset, "states in a subset");
  return both;
}

/// The states from which some path accepts.
std::vector<bool> useful_states(const Nfa& nfa) {
  std::vector<Indices> sources(nfa.states.size());
  std::vector<bool> useful(nfa.states.size());
  Indices pending;
  for (std::size_t state = 0; state < nfa.states.size(); ++state) {
    for (const Nfa::Edge& edge : nfa.states[state].edges) sources[edge.target].push_back(state);
    if (nfa.states[state].accepting) pending.push_back(state);
  }
  while (!pending.empty()) {
    const std::size_t state = pending.back();
    pending.pop_back();
    if (!useful[state]) pending.insert(pending.end(), sources[state].begin(), sources[state].end());
    useful[state] = true;
  }
  return useful;
}

class SubsetBuilder {
 public:
  explicit SubsetBuilder(const Nfa& nfa)
      : nfa_(nfa), useful_(useful_states(nfa)), trees_(nfa.states.size()) {}

  Automaton build() {
    start();
    while (result_.states.size() < subsets_.size()) result_.states.push_back(expanded(result_.states.size()));
    return std::move(result_);
  }

  /// A subset that is not reached becomes a dead state.
  Automaton build(Reach& reach) {
    start();
    reach.start_at(result_.forest, result_.start);
    std::unordered_map<std::size_t, Automaton::State> reached;
    while (const std::optional<std::size_t> state = reach.next()) {
      if (!reached.contains(*state)) reached.emplace(*state, expanded(*state));
      reach.go_on(*state, result_.forest, reached.at(*state).next);
    }
    for (std::size_t state = 0; state < subsets_.size(); ++state)
      result_.states.push_back(
          reached.try_emplace(state, Automaton::State{Ref::leaf(state), false}).first->second);
    return std::move(result_);
  }

  Moves all_moves() {
    Moves moves;
    for (std::size_t state = 0; state < trees_.size(); ++state) moves.trees.push_back(tree_of(state));
    for (std::size_t set = 0; set < targets_.size(); ++set) moves.sets.push_back(targets_.key(set));
    moves.forest = std::move(moves_);
    return moves;
  }

 private:
  void start() {
    result_.tracks = nfa_.tracks;
    result_.start = result_.forest.graft(
        moves_, tree_of(nfa_.starts), whole_,
        [&](std::size_t set, Region* region) { return closed(targets_.key(set), {}, region); });
  }

  Automaton::State expanded(std::size_t subset) {
    const Indices& members = subsets_.key(subset);
    const auto accepts = [&](std::size_t state) { return nfa_.states[state].accepting; };
    return {moved(members, 0, {}, whole_), std::any_of(members.begin(), members.end(), accepts)};
  }

  Ref state_of(const Indices& subset) {
    const std::size_t known = subsets_.size();
    const std::size_t state = subsets_(subset);
    if (state == known) members_ += subset.size();
    Budget::allow_states(subsets_.size());
    Budget::allow_memory(members_, kMostMembers, "members of subsets");
    return Ref::leaf(state);
  }

  /// The first guard of the edge that `region` leaves open; null if there is none, nothing if one fails.
  static std::optional<const Guard*> open_guard(const Nfa::Edge& edge, Region* region) {
    const Guard* open = nullptr;
    for (const Guard* guard : edge.region->guards()) {
      const Region::Split parts = region->split(guard);
      if (parts.yes == nullptr) return std::nullopt;
      if (parts.no != nullptr && open == nullptr) open = guard;
      region = parts.yes;
    }
    return open;
  }

  Ref sorted_out(const std::vector<Nfa::Edge>& edges, Indices taken, Region* region) {
    std::vector<Nfa::Edge> undecided;
    for (const Nfa::Edge& edge : edges) {
      const std::optional<const Guard*> open = open_guard(edge, region);
      if (open && *open != nullptr) undecided.push_back(edge);
      if (open && *open == nullptr) taken = united(taken, {edge.target});
    }
    std::erase_if(undecided, [&](const Nfa::Edge& edge) {
      return std::binary_search(taken.begin(), taken.end(), edge.target);
    });
    if (undecided.empty()) return Ref::leaf(targets_(taken));
    const Guard* guard = *open_guard(undecided[undecided.size() / 2], region);
    const Region::Split parts = region->split(guard);
    const Ref yes = sorted_out(undecided, taken, parts.yes);
    return moves_.branch(guard, yes, sorted_out(undecided, taken, parts.no));
  }

  Ref tree_of(std::vector<Nfa::Edge> edges) {
    std::erase_if(edges, [&](const Nfa::Edge& edge) { return !useful_[edge.target]; });
    return moves_.simplified(sorted_out(edges, {}, whole_), whole_);
  }

  Ref tree_of(std::size_t state) {
    if (!trees_[state]) trees_[state] = tree_of(nfa_.states[state].edges);
    return *trees_[state];
  }

  /// Where the members from `first` on lead, together with `reached`.
  Ref moved(const Indices& members, std::size_t first, const Indices& reached, Region* region) {
    if (first == members.size()) return state_of(reached);
    return result_.forest.graft(moves_, tree_of(members[first]), region, [&](std::size_t set, Region* part) {
      const Indices& more = targets_.key(set);
      return more.empty() ? moved(members, first + 1, reached, part)
                          : moved(members, first + 1, united(reached, more), part);
    });
  }

  /// Adds to `reached` all that leading zeros lead to, which depends on q. Those in `done` need no look.
  Ref closed(const Indices& reached, const Indices& done, Region* region) {
    const auto fresh = std::mismatch(done.begin(), done.end(), reached.begin()).second;
    if (fresh == reached.end()) return state_of(reached);
    Forest on_zeros;
    const Ref tree = on_zeros.copy(moves_, tree_of(*fresh), [](std::size_t set) { return set; });
    on_zeros.rename(Renaming(nfa_.tracks, kZeroTrack));
    return result_.forest.graft(on_zeros, tree, region, [&](std::size_t set, Region* part) {
      return closed(united(reached, targets_.key(set)), united(done, {*fresh}), part);
    });
  }

  const Nfa& nfa_;
  std::vector<bool> useful_;
  Region* whole_ = Region::whole();
  /// The leaves of its trees are numbers in `targets_`.
  Forest moves_;
  SetNumbering targets_;
  std::vector<std::optional<Ref>> trees_;
  SetNumbering subsets_;
  std::size_t members_ = 0;
  Automaton result_;
};

}  // namespace

Moves moves_of(const Nfa& nfa) { return SubsetBuilder(nfa).all_moves(); }

Automaton determinized_where_reached(const Nfa& nfa) {
  std::optional<Reach> reach = Reach::of(nfa);
  return reach ? minimized(SubsetBuilder(nfa).build(*reach)) : determinized(nfa);
}

Automaton determinized(const Nfa& nfa) {
  std::optional<Automaton> minimal = determinized_by_reversal(nfa);
  return minimal ? std::move(*minimal) : minimized(SubsetBuilder(nfa).build());
}

}  // namespace metallic::proofs
