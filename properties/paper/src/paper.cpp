#include "metallic/paper/paper.hpp"

#include <algorithm>
#include <utility>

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
  // A statement comes before the text round it, and so heads a finding that both share. A false claim in C++
  // comes right before its repair in text.
  const auto rank = [](const Claim& claim) {
    return std::pair(claim.place.part != kStatement, claim.place.line);
  };
  std::stable_sort(claims.begin(), claims.end(),
                   [&](const Claim& a, const Claim& b) { return rank(a) < rank(b); });
  return claims;
}

}  // namespace metallic::claims
