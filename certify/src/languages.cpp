#include <algorithm>

#include "automata.hpp"

// Two automata are run side by side on every letter, and must agree wherever they get to.
namespace metallic::certify {
namespace {

constexpr const char* kDiffers = "the automaton does not accept the words that the rule gives";

void allow_pairs(std::size_t count) {
  constexpr std::size_t kMostPairs = 5'000'000;
  require(count < kMostPairs, "a step is past the limit of memory", Outcome::undecided);
}

/// The states from which some path may accept.
std::vector<bool> useful_states(const Trees& trees, const Nfa& nfa) {
  std::vector<States> sources(nfa.next.size());
  States pending;
  for (std::uint32_t state = 0; state < nfa.next.size(); ++state) {
    States targets;
    for (const Tree tree : nfa.next[state]) trees.gather_states(tree, targets);
    for (const std::uint32_t target : targets) sources[target].push_back(state);
    if (nfa.accepting[state]) pending.push_back(state);
  }
  std::vector<bool> useful(nfa.next.size());
  while (!pending.empty()) {
    const std::uint32_t state = pending.back();
    pending.pop_back();
    if (!useful[state]) pending.insert(pending.end(), sources[state].begin(), sources[state].end());
    useful[state] = true;
  }
  return useful;
}

/// Explores the pairs of a state of the result and the set of states that the NFA is then in.
class Subsets {
 public:
  Subsets(Regions& regions, const Nfa& nfa, const Dfa& result)
      : regions_(regions),
        trees_(regions.trees),
        nfa_(nfa),
        result_(result),
        useful_(useful_states(trees_, nfa)) {}

  void check() {
    regions_.walk(result_.start, Regions::kWhole, [&](Tree state, Region region) {
      regions_.walk(pruned(nfa_.start), region, [&](Tree set, Region part) { close(state, set, part); });
    });
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      allow_pairs(pairs_.size());
      const std::uint32_t own = trees_.states(pairs_[i][0]).front();
      const States& members = trees_.states(pairs_[i][1]);
      const auto accepts = [&](std::uint32_t member) { return nfa_.accepting[member]; };
      require(result_.accepting[own] == std::any_of(members.begin(), members.end(), accepts), kDiffers);
      regions_.walk(result_.next[own], Regions::kWhole, [&](Tree state, Region region) {
        move(members, 0, nothing_, region, [&](Tree set, Region) { pairs_.add({state, set}); });
      });
    }
  }

 private:
  using Visit = std::function<void(Tree, Region)>;

  Tree pruned(Tree tree) {
    return trees_.mapped(tree, [&](States states) {
      std::erase_if(states, [&](std::uint32_t state) { return !useful_[state]; });
      return trees_.leaf(std::move(states));
    });
  }

  /// Of two leaves.
  Tree united(Tree a, Tree b) {
    if (a == b || b == nothing_) return a;
    if (a == nothing_) return b;
    const auto entry = unions_.try_emplace(std::uint64_t{a} << 32 | b);
    if (!entry.second) return entry.first->second;
    allow_pairs(members_ / 20);
    States both = trees_.states(a);
    both.insert(both.end(), trees_.states(b).begin(), trees_.states(b).end());
    members_ += both.size();
    return entry.first->second = trees_.leaf(std::move(both));
  }

  Tree moves_of(std::uint32_t state) {
    const auto entry = moves_.try_emplace(state, nothing_);
    Tree& moves = entry.first->second;
    for (std::size_t i = 0; entry.second && i < nfa_.next[state].size(); ++i) {
      const Tree more = pruned(nfa_.next[state][i]);
      moves = regions_.grafted(moves, Regions::kWhole, [&](Tree some, Region region) {
        return regions_.grafted(more, region, [&](Tree others, Region) { return united(some, others); });
      });
    }
    return moves;
  }

  /// Visits where the members from `first` on lead, together with `reached`.
  void move(const States& members, std::size_t first, Tree reached, Region region, const Visit& visit) {
    require(members.size() < kMaxDepth, "a set of states is too large", Outcome::undecided);
    if (first == members.size()) return visit(reached, region);
    regions_.walk(moves_of(members[first]), region, [&](Tree more, Region part) {
      move(members, first + 1, united(reached, more), part, visit);
    });
  }

  /// Adds all that leading zeros lead to, which depends on q.
  void close(Tree state, Tree set, Region region) {
    const Tree yes = trees_.leaf({0});
    std::vector<std::pair<Tree, Region>> pending;
    regions_.walk(on_zeros(trees_, nfa_.tracks, yes, nothing_), region, [&](Tree zeros, Region part) {
      if (zeros == yes) pending.emplace_back(set, part);
    });
    while (!pending.empty()) {
      const std::pair<Tree, Region> last = pending.back();
      pending.pop_back();
      move(trees_.states(last.first), 0, last.first, last.second, [&](Tree larger, Region part) {
        if (larger == last.first) pairs_.add({state, larger});
        if (larger != last.first) pending.emplace_back(larger, part);
      });
    }
  }

  Regions& regions_;
  Trees& trees_;
  const Nfa& nfa_;
  const Dfa& result_;
  std::vector<bool> useful_;
  Tree nothing_ = trees_.leaf({});
  std::unordered_map<std::uint32_t, Tree> moves_;
  std::unordered_map<std::uint64_t, Tree> unions_;
  std::size_t members_ = 0;
  /// Of two leaves.
  Table<std::array<Tree, 2>> pairs_;
};

}  // namespace

Tree on_zeros(Trees& trees, std::size_t tracks, Tree yes, Tree no) {
  for (std::size_t track = tracks; track-- > 0;) {
    Form positive{.constant = -1};
    positive.factors[kFirstDigit + track] = 1;
    yes = trees.fork(trees.literal(positive), no, yes);
  }
  return yes;
}

Dfa renamed(Trees& trees, Dfa dfa, const Renaming& renaming, std::size_t tracks) {
  Images images;
  for (Tree& tree : dfa.next) tree = trees.renamed(tree, renaming, images);
  dfa.tracks = tracks;
  return dfa;
}

Nfa shift_of(Trees& trees, const Dfa& dfa) {
  const Tree last_step =
      on_zeros(trees, dfa.tracks, trees.leaf({static_cast<std::uint32_t>(dfa.next.size())}), trees.leaf({}));
  Nfa nfa{dfa.tracks, dfa.start, {}, std::vector<bool>(dfa.next.size())};
  for (std::size_t state = 0; state < dfa.next.size(); ++state) {
    nfa.next.push_back({dfa.next[state]});
    if (dfa.accepting[state]) nfa.next.back().push_back(last_step);
  }
  nfa.next.emplace_back();
  nfa.accepting.push_back(true);
  return nfa;
}

void check_same(Regions& regions, const Nfa& nfa, const Dfa& result) {
  require(nfa.tracks == result.tracks, "the automaton has the wrong number of tracks");
  Subsets(regions, nfa, result).check();
}

void check_product(Regions& regions, const Dfa& a, const Dfa& b, const Dfa& result) {
  require(a.tracks == result.tracks, "the automaton has the wrong number of tracks");
  const Trees& trees = regions.trees;
  // Once one of the two is dead, the other is not followed.
  constexpr std::uint32_t kDead = ~std::uint32_t{0};
  Table<std::array<std::uint32_t, 3>> triples;
  const auto follow = [&](Tree of_result, std::optional<std::pair<Tree, Tree>> of_both) {
    regions.walk(of_result, Regions::kWhole, [&](Tree leaf, Region region) {
      const std::uint32_t state = trees.states(leaf).front();
      if (!of_both) return void(triples.add({state, kDead, kDead}));
      regions.walk(of_both->first, region, [&](Tree left_leaf, Region part) {
        const std::uint32_t left = trees.states(left_leaf).front();
        if (a.is_dead(trees, left)) return void(triples.add({state, kDead, kDead}));
        regions.walk(of_both->second, part, [&](Tree right_leaf, Region) {
          const std::uint32_t right = trees.states(right_leaf).front();
          triples.add(b.is_dead(trees, right) ? std::array{state, kDead, kDead}
                                              : std::array{state, left, right});
        });
      });
    });
  };
  follow(result.start, std::pair(a.start, b.start));
  for (std::size_t i = 0; i < triples.size(); ++i) {
    allow_pairs(triples.size());
    const auto [state, left, right] = triples[i];
    require(result.accepting[state] == (left != kDead && a.accepting[left] && b.accepting[right]), kDiffers);
    follow(result.next[state],
           left == kDead ? std::nullopt : std::optional(std::pair(a.next[left], b.next[right])));
  }
}

}  // namespace metallic::certify
