#pragma once

#include <optional>
#include <vector>

#include "guards/atom.hpp"
#include "solver/solver.hpp"

namespace metallic::proofs {

/// Tells which conjunctions of guards are impossible. Nothing is called impossible unless it holds a conflict
/// whose bounds add up to a falsehood, or that Z3 found unsatisfiable.
class Conflicts {
 public:
  /// A point that meets `guards`, which are satisfiable, and `added`. Nothing if there is none.
  std::optional<Point> point_of(const Guards& guards, const Guard* added);

 private:
  /// The other members of a conflict, and a bit for each of them, which rules out most conflicts at a glance.
  struct Others {
    std::uint64_t bits;
    Guards guards;
  };

  bool is_known(const Guards& guards, const Guard* added);
  /// Shrinks a conflict that only exact elimination finds, and has Z3 confirm it.
  Guards confirmed(Guards conflict);
  void learn(const Guards& conflict, bool is_cheap);

  Solver solver_{Solver::Arithmetic::linear};
  /// By the number of a guard.
  std::vector<std::vector<Others>> known_;
};

}  // namespace metallic::proofs
