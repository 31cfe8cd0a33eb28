#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// `decide_by_automata`, also for a short range of p that are too large for the numbers in a guard.
Decision decide_by_automata_at_any_p(const Statement& statement, const Range& range);

}  // namespace metallic::proofs
