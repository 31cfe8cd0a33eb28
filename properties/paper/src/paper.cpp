#include "metallic/paper/paper.hpp"

#include "sections.hpp"

namespace metallic::claims {

Claims paper_claims() {
  Claims claims;
  add_number_claims(claims);
  add_algorithm_claims(claims);
  add_tree_claims(claims);
  add_tiling_claims(claims);
  return claims;
}

const std::vector<results::Misprint>& misprints() {
  static const std::vector<results::Misprint> all;
  return all;
}

}  // namespace metallic::claims
