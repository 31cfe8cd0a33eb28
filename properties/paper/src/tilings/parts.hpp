#pragma once

#include "metallic/claims/claim.hpp"

namespace metallic::claims::tilings {

void add_sector_claims(Claims& claims);
void add_map_claims(Claims& claims);
void add_side_remarks(Claims& claims);
void add_lemmas_5_and_6(Claims& claims);
void add_regions(Claims& claims);
void add_theorem_7(Claims& claims);
void add_table_4(Claims& claims);
void add_strip_remarks(Claims& claims);

}  // namespace metallic::claims::tilings
