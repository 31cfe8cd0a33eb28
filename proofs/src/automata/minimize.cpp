#include <algorithm>
#include <deque>
#include <map>
#include <optional>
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
      const Ref merged =
          draft.copy(automaton_.forest, tree, [&](std::size_t state) { return class_of_[state]; });
      return result.forest.copy(draft, draft.simplified(merged, whole_),
                                [&](std::size_t to) { return reached(to); });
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

  /// Some letters on which the two move to different classes; null if there are none.
  Region* difference(std::size_t a, std::size_t b) const {
    const Forest& forest = automaton_.forest;
    Region* found = nullptr;
    forest.all_leaves(automaton_.states[a].next, whole_, [&](std::size_t target, Region* part) {
      return forest.all_leaves(automaton_.states[b].next, part, [&](std::size_t other, Region* letters) {
        if (class_of_[other] != class_of_[target]) found = letters;
        return found == nullptr;
      });
    });
    return found;
  }

  /// Leads a state to the one new class that it may belong to, by letters that told others apart.
  struct Sieve {
    std::size_t part;
    const Point* letter = nullptr;
    /// By the class that the letter leads to.
    std::map<std::size_t, std::size_t> next{};
  };

  std::size_t new_part(std::size_t state, std::deque<Sieve>& sieves) {
    sieves.push_back({models_.size()});
    models_.push_back(state);
    return sieves.size() - 1;
  }

  std::size_t sifted(std::size_t state, std::size_t at, std::deque<Sieve>& sieves) {
    const auto class_after = [&](std::size_t from, const Point& letter) {
      return class_of_[automaton_.forest.value_at(automaton_.states[from].next, letter)];
    };
    while (true) {
      Budget::tick();
      Sieve& sieve = sieves[at];
      if (sieve.letter == nullptr) {
        Region* letters = difference(models_[sieve.part], state);
        if (letters == nullptr) return sieve.part;
        sieve.letter = &letters->witness();
        sieve.next[class_after(models_[sieve.part], *sieve.letter)] = sieves.size();
        sieves.push_back({sieve.part});
      }
      const auto way = sieve.next.try_emplace(class_after(state, *sieve.letter));
      if (way.second) return sieves[way.first->second = new_part(state, sieves)].part;
      at = way.first->second;
    }
  }

  bool refine_by_trees() {
    std::deque<Sieve> sieves;
    std::vector<std::optional<std::size_t>> roots(classes_);
    Indices refined;
    models_.clear();
    for (std::size_t state = 0; state < targets_.size(); ++state) {
      std::optional<std::size_t>& root = roots[class_of_[state]];
      const std::size_t part =
          root ? sifted(state, *root, sieves) : sieves[root.emplace(new_part(state, sieves))].part;
      if (sizes_[state] < sizes_[models_[part]]) models_[part] = state;
      refined.push_back(part);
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
