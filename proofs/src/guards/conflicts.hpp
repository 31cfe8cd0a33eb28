#pragma once

#include <unordered_map>
#include <vector>

#include "guards/atom.hpp"
#include "solver/solver.hpp"

namespace metallic::proofs {

using Guards = std::vector<const Guard*>;

Cube cube_of(const Guards& guards);

/// Tells which conjunctions of guards are impossible. Elimination proposes a smallest conflict, and Z3 has
/// the last word: nothing is called impossible unless it holds a conflict that Z3 found unsatisfiable.
class Conflicts {
 public:
  /// Whether `added` contradicts `guards`, which are satisfiable.
  bool contradict(const Guards& guards, const Guard* added);

 private:
  void learn(Guards conflict);

  Solver solver_{Solver::Arithmetic::linear};
  /// For each guard, the other members of each conflict that it is in.
  std::unordered_map<const Guard*, std::vector<Guards>> known_;
};

}  // namespace metallic::proofs
