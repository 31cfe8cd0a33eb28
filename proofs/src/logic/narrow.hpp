#pragma once

#include "logic/core.hpp"

namespace metallic::proofs {

/// Makes each sum of two unknowns in an aligned formula repeat the narrow bounds that the conjunctions around
/// it put on one of them. To add a small number, or one of a known pattern, takes a far smaller automaton
/// than to add any.
void narrow(Core& core);

}  // namespace metallic::proofs
