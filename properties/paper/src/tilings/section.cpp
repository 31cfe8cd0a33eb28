#include "sections.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims {

void add_tiling_claims(Claims& claims) {
  tilings::add_sector_claims(claims);
  tilings::add_map_claims(claims);
  tilings::add_lemmas_5_and_6(claims);
  tilings::add_side_remarks(claims);
  tilings::add_regions(claims);
  tilings::add_theorem_7(claims);
  tilings::add_table_4(claims);
  tilings::add_strip_remarks(claims);
}

}  // namespace metallic::claims
