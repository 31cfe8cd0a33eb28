#include <algorithm>
#include <utility>

#include "automata/automaton.hpp"
#include "automata/numbering.hpp"

// Moore's refinement. The sets of their targets tell most states apart cheaply; states are merged once their
// trees are shown to agree everywhere.
namespace metallic::proofs {
namespace {

class Partition {
 public:
  explicit Partition(const Automaton& automaton) : automaton_(automaton), targets_(automaton.states.size()) {
    for (std::size_t state = 0; state < targets_.size(); ++state) {
      automaton.forest.list_leaves(automaton.states[state].next, targets_[state]);
      sizes_.push_back(targets_[state].size());
      make_set(targets_[state]);
      class_of_.push_back(automaton.states[state].accepting ? 1 : 0);
    }
    do {
      while (refine_by_targets()) Budget::time_left();
    } while (refine_by_trees());
  }

  Automaton quotient() const {
    Automaton result{.tracks = automaton_.tracks};
    Numbering<std::size_t> reached;
    const auto rebuilt = [&](Ref tree) {
      Forest draft;
      const Ref merged = draft.copy(automaton_.forest, tree, [&](std::size_t state) { return class_of_[state]; });
      return result.forest.copy(draft, draft.simplified(merged, whole_), [&](std::size_t to) { return reached(to); });
    };
    result.start = rebuilt(automaton_.start);
    while (result.states.size() < reached.size()) {
      const Automaton::State& model = automaton_.states[models_[reached.key(result.states.size())]];
      result.states.push_back({rebuilt(model.next), model.accepting});
    }
    return result;
  }

 private:
  static void make_set(Indices& indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
  }

  /// Tells states apart by the classes that they can reach. Returns whether a class was split.
  bool refine_by_targets() {
    SetNumbering signatures;
    Indices refined;
    Indices signature;
    for (std::size_t state = 0; state < targets_.size(); ++state) {
      signature.clear();
      for (const std::size_t target : targets_[state]) signature.push_back(class_of_[target]);
      make_set(signature);
      signature.push_back(class_of_[state]);
      refined.push_back(signatures(signature));
    }
    return adopt(std::move(refined), signatures.size());
  }

  bool same_moves(std::size_t a, std::size_t b) const {
    const Forest& forest = automaton_.forest;
    return forest.all_leaves(automaton_.states[a].next, whole_, [&](std::size_t target, Region* part) {
      return forest.all_leaves(automaton_.states[b].next, part,
                               [&](std::size_t other, Region*) { return class_of_[other] == class_of_[target]; });
    });
  }

  bool refine_by_trees() {
    std::vector<Indices> parts_of(classes_);
    Indices refined;
    models_.clear();
    for (std::size_t state = 0; state < targets_.size(); ++state) {
      Indices& parts = parts_of[class_of_[state]];
      auto part = std::find_if(parts.begin(), parts.end(), [&](std::size_t own) { return same_moves(models_[own], state); });
      if (part == parts.end()) {
        part = parts.insert(part, models_.size());
        models_.push_back(state);
      }
      if (sizes_[state] < sizes_[models_[*part]]) models_[*part] = state;
      refined.push_back(*part);
    }
    return adopt(std::move(refined), models_.size());
  }

  bool adopt(Indices refined, std::size_t classes) {
    class_of_ = std::move(refined);
    return std::exchange(classes_, classes) != classes;
  }

  const Automaton& automaton_;
  Region* whole_ = Region::whole();
  std::vector<Indices> targets_;
  Indices sizes_;
  Indices class_of_;
  std::size_t classes_ = 0;
  /// For each class, the member with the smallest tree.
  Indices models_;
};

}  // namespace

Automaton minimized(const Automaton& automaton) { return Partition(automaton).quotient(); }

}  // namespace metallic::proofs
