#pragma once

#include "logic/recogniser.hpp"

namespace metallic::proofs {

/// For an aligned formula.
Recogniser compiled(const Core& core);

}  // namespace metallic::proofs
