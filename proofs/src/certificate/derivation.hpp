#pragma once

#include "certificate/transcript.hpp"
#include "metallic/certify/scans.hpp"

namespace metallic::proofs {

/// Such as `p 5 .. 9`, the line that opens a proof.
std::string opening_of(const certify::PRange& range);

/// Writes a proof by automata. Throws `LimitHit` or `Error` if it finds none.
void derive(const Statement& statement, const certify::PRange& range, Transcript& transcript);

}  // namespace metallic::proofs
