#pragma once

#include "metallic/language/limits.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::proofs {

// Nearly every line of a proof speaks of formulas, terms or scans.
using namespace language;

}  // namespace metallic::proofs
