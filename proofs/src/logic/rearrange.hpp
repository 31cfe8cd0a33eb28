#pragma once

#include <optional>

#include "metallic/proofs/language.hpp"

// The cost of an automaton grows steeply with its tracks and with the sums that it reads side by side. These
// rewrite a statement so that each quantifier sees fewer of both.
namespace metallic::proofs {

/// An equivalent statement with the same inputs.
Statement::Syntax rearranged(Statement::Syntax syntax);

/// It fails at the same constants, but quantifies each input as closely as it can, and so shows no
/// counterexample. Nothing if that is unlikely to pay.
std::optional<Statement::Syntax> with_inputs_closed(Statement::Syntax syntax);

}  // namespace metallic::proofs
