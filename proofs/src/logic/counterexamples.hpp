#pragma once

#include "automata/search.hpp"
#include "logic/recogniser.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

struct FailingP {
  PSet set;
  /// If not, the set may hold more p than those that fail.
  bool exact;
};

/// The values that satisfy a formula without entangled variables, with the tracks of each variable tied
/// together.
class Counterexamples {
 public:
  Counterexamples(const Core& core, const Statement::Syntax& syntax);

  FailingP failing_p(const Range& range) const;
  /// For one p the search is always exact.
  std::optional<Assignment> shortest_at(std::int64_t p) const;

 private:
  /// The number of tracks if the variable has none.
  std::size_t lowest_track(std::size_t variable) const;

  std::vector<std::size_t> inputs_;
  Recogniser recogniser_;
  Echoes echoes_;
  Automaton automaton_;
};

}  // namespace metallic::proofs
