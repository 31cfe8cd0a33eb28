#include "finite/atoms.hpp"
#include "finite/cases.hpp"
#include "finite/explore.hpp"

namespace metallic::proofs::finite {
namespace {

class Connectives {
 public:
  Connectives(const Statement::Syntax& syntax, const Numeration& numeration)
      : syntax_(syntax), algebra_(numeration), tracks_(syntax.variables.size()) {}

  Machine cases() {
    for (const std::size_t input : syntax_.inputs) bind(input);
    Machine set = set_of(syntax_.failure);
    for (Track track = 0; track < syntax_.inputs.size(); ++track) {
      if (!std::binary_search(set.tracks.begin(), set.tracks.end(), track))
        set = algebra_.both(set, algebra_.anything(track));
    }
    return set;
  }

 private:
  using Sets = std::vector<Machine>;

  void bind(std::size_t variable) { tracks_[variable] = algebra_.open(syntax_.variables[variable].is_word); }

  Machine set_of(const Formula& formula) {
    Budget::time_left();
    Machine set = plain_set(formula);
    return formula.negated ? algebra_.complement(std::move(set)) : set;
  }

  Machine plain_set(const Formula& formula) {
    if (formula.shape == Shape::atom) return Atoms(algebra_, tracks_).set_of(formula);
    if (formula.shape == Shape::equivalence)
      return algebra_.alike(set_of(formula.parts[0]), set_of(formula.parts[1]));
    if (formula.shape != Shape::disjunction) return all_of(conjuncts(formula));
    Machine set = algebra_.truth(false);
    for (const Formula& part : formula.parts) set = algebra_.either(set, set_of(part));
    return set;
  }

  /// Sets whose intersection is the formula without its negation. A quantifier is applied only to those that
  /// read its variable.
  Sets conjuncts(const Formula& formula) {
    const bool quantifies = formula.shape == Shape::exists;
    if (quantifies) bind(formula.variable);
    Sets sets;
    for (const Formula& part : formula.parts) {
      if (!part.negated && (part.shape == Shape::exists || part.shape == Shape::conjunction)) {
        for (Machine& set : conjuncts(part)) sets.push_back(std::move(set));
      } else {
        sets.push_back(set_of(part));
      }
      if (!sets.empty() && !sets.back().gives(1)) {
        sets = {algebra_.truth(false)};
        break;
      }
    }
    if (!quantifies) return sets;
    Sets inside;
    Sets outside;
    for (Machine& set : sets)
      (!set.tracks.empty() && set.tracks.back() == tracks_[formula.variable] ? inside : outside)
          .push_back(std::move(set));
    outside.push_back(algebra_.close(all_of(std::move(inside))));
    return outside;
  }

  /// Takes next the set that brings the fewest new tracks.
  Machine all_of(Sets sets) const {
    Machine all = algebra_.truth(true);
    const auto new_tracks = [&](const Machine& set) {
      return std::count_if(set.tracks.begin(), set.tracks.end(), [&](Track track) {
        return !std::binary_search(all.tracks.begin(), all.tracks.end(), track);
      });
    };
    for (bool is_first = true; !sets.empty(); is_first = false) {
      const auto next = std::min_element(sets.begin(), sets.end(), [&](const Machine& a, const Machine& b) {
        return new_tracks(a) < new_tracks(b);
      });
      all = is_first ? std::move(*next) : algebra_.both(all, *next);
      if (!all.gives(1)) return algebra_.truth(false);
      sets.erase(next);
    }
    return all;
  }

  const Statement::Syntax& syntax_;
  Algebra algebra_;
  Tracks tracks_;
};

}  // namespace

Machine machine_of_cases(const Statement::Syntax& syntax, const Numeration& numeration) {
  // Any machine has a few nodes, with a successor for each digit.
  allow_cells(std::min<std::size_t>(numeration.radix(), 1U << 30) * 16);
  return Connectives(syntax, numeration).cases();
}

}  // namespace metallic::proofs::finite
