#include "metallic/paper/paper.hpp"

#include <algorithm>

#include "places.hpp"
#include "sections.hpp"

namespace metallic::claims {

Claims paper_claims() {
  Claims claims;
  add_number_claims(claims);
  add_tree_claims(claims);
  add_text_claims(claims);
  add_tiling_claims(claims);
  for (Claim& claim : claims) {
    if (claim.place.section.empty()) claim.place = place_of(claim.id);
  }
  // A false claim in C++ thereby comes right before its repair in text.
  std::stable_sort(claims.begin(), claims.end(),
                   [](const Claim& a, const Claim& b) { return a.place.line < b.place.line; });
  return claims;
}

}  // namespace metallic::claims
