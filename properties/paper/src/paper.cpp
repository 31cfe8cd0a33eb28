#include "metallic/paper/paper.hpp"

#include "places.hpp"
#include "sections.hpp"

namespace metallic::claims {

Claims paper_claims() {
  Claims claims;
  add_number_claims(claims);
  add_text_claims(claims);
  add_tree_claims(claims);
  add_tiling_claims(claims);
  for (Claim& claim : claims) {
    if (claim.place.section.empty()) claim.place = place_of(claim.id);
  }
  return claims;
}

}  // namespace metallic::claims
