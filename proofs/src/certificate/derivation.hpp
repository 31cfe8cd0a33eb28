#pragma once

#include "certificate/transcript.hpp"
#include "metallic/certify/scans.hpp"

namespace metallic::proofs {

/// Writes the line `opening` and a proof by automata. If it finds none, it throws `LimitHit` or `Error`.
void derive(const Statement& statement, const certify::PRange& range, std::string opening,
            Transcript& transcript);

}  // namespace metallic::proofs
