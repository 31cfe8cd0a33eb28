#pragma once

#include "algorithms/machine.hpp"

namespace metallic::claims {

Claims addition_claims();
Claims comparison_claims();
Claims complement_claims();
Claims pattern_removal_claims();
Claims increment_and_decrement_claims();
Claims father_claims();
Claims bottom_up_path_claims();
Claims top_down_path_claims();
Claims black_path_claims();

/// The repaired Algorithm 1, which the paper writes as a circled plus. The sum may hold forbidden patterns.
Digits add_words(Machine& machine, const Digits& a, const Digits& b);

/// Algorithm 5 on a code.
Digits incremented(Machine& machine, const Digits& code);

}  // namespace metallic::claims
