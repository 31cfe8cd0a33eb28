#pragma once

#include "metallic/claims/claim.hpp"

// The texts of Algorithms 8 to 10 have no `ensures`: a list of nodes and a count of steps are beyond
// formulas. These give their claims a check, and leave any other claim alone.
namespace metallic::claims {

void judge_paths(Claim& claim);
void judge_cost(Claim& claim);

/// Records that only the check speaks for the claim.
inline void leave_to_tests(Claim& claim, const std::string& reason) {
  claim.proof = {};
  if (claim.recorded == Verdict::refuted) return;
  claim.recorded = Verdict::tested;
  claim.why_tested = reason;
}

}  // namespace metallic::claims
