#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// Gives each engine that suits the statement its turn, until one settles it. It needs a `Budget`, and throws
/// only if engines disagree.
Decision decide_in_turns(const Statement& statement, const Range& range, const Limits& limits);

}  // namespace metallic::proofs
