#pragma once

#include "metallic/claims/claim.hpp"

// The parts of the paper.
namespace metallic::claims {

void add_number_claims(Claims& claims);
void add_text_claims(Claims& claims);
void add_tree_claims(Claims& claims);
void add_tiling_claims(Claims& claims);

}  // namespace metallic::claims
