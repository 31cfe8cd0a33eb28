#pragma once

#include <optional>

#include "automata/automaton.hpp"

namespace metallic::proofs {

/// What `determinized` gives. Nothing if the NFA is too small for this to pay, or its tables would be too
/// large.
std::optional<Automaton> determinized_by_reversal(const Nfa& nfa);

}  // namespace metallic::proofs
