#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// With automata that serve every p at once. It needs a `Budget`, throws `LimitHit`, and asks no oracle.
Decision decide_by_automata(const Statement& statement, const Range& range);

}  // namespace metallic::proofs
