#pragma once

#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// Looks for one with the oracles, among the first few p of the range and small values.
std::optional<Assignment> small_counterexample(const Statement& statement, const Range& range);

}  // namespace metallic::proofs
