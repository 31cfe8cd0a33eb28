#pragma once

#include "automata/search.hpp"
#include "logic/constants.hpp"
#include "logic/recogniser.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

struct Failing {
  Constants constants;
  /// If not, they may be more than those that fail.
  bool exact;
};

/// The values that satisfy a formula without entangled variables, with the tracks of each variable tied
/// together.
class Counterexamples {
 public:
  Counterexamples(const Core& core, const Statement::Syntax& syntax);

  Failing failing(const Cube& context) const;
  /// For the constants of one point the search is always exact.
  std::optional<Assignment> shortest_at(const Point& constants) const;
  /// The point, with what the tracks of parameters hold in that counterexample. Nothing if one is too large.
  std::optional<Point> parameters_on_tracks(Point constants) const;

 private:
  /// The number of tracks if the variable has none.
  std::size_t lowest_track(std::size_t variable) const;
  std::vector<Digit> digits_of(std::size_t variable, const std::vector<Point>& word) const;

  const Statement::Syntax& syntax_;
  Recogniser recogniser_;
  Echoes echoes_;
  Automaton automaton_;
};

}  // namespace metallic::proofs
