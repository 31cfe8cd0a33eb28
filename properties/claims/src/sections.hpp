#pragma once

#include "metallic/claims/claim.hpp"

// The parts of the catalogue. It puts their claims in the order of the sources.
namespace metallic::claims {

void add_number_claims(Claims& claims);
void add_algorithm_claims(Claims& claims);
void add_tree_claims(Claims& claims);
void add_tiling_claims(Claims& claims);
void add_library_claims(Claims& claims);
void add_tuned_claims(Claims& claims);

}  // namespace metallic::claims
