#pragma once

#include <string>
#include <vector>

#include "metallic/claims/claim.hpp"
#include "metallic/results/check_run.hpp"

namespace metallic::claims {

/// Every claim, in the order of the paper.
const Claims& catalogue();

/// The claims with one of these ids, or below one of them (`lemma-5`, `lemma-5/wa`); all for no ids.
/// Throws `Error`, suggesting the nearest, for an id that matches nothing.
std::vector<const Claim*> select(const std::vector<std::string>& ids);

/// The claim with exactly this id, or null.
const Claim* find_claim(const std::string& id);

}  // namespace metallic::claims
