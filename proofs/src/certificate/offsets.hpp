#pragma once

#include <functional>
#include <map>
#include <set>

#include "metallic/certify/goal.hpp"

namespace metallic::proofs {

/// Where the atoms of a formula are read.
struct Offsets {
  /// The zeros that are appended to all the arguments of each atom.
  std::map<certify::FormulaId, int> of_atoms{};
  /// The variables that are read at several offsets nonetheless.
  std::set<std::size_t> entangled{};
};

/// Gives a variable one offset wherever that can be done, those of inner quantifiers first. `own_offsets`
/// tells the offset of each argument of a relation.
Offsets offsets_in(const certify::Goal& goal, certify::FormulaId formula,
                   const std::function<std::vector<int>(const std::string&)>& own_offsets);

}  // namespace metallic::proofs
