#include "algorithms/parts.hpp"
#include "sections.hpp"

namespace metallic::claims {

void add_algorithm_claims(Claims& claims) {
  for (const Claims& part : {addition_claims(), comparison_claims(), complement_claims(),
                             pattern_removal_claims(), increment_and_decrement_claims(), father_claims(),
                             bottom_up_path_claims(), top_down_path_claims(), black_path_claims()}) {
    claims.insert(claims.end(), part.begin(), part.end());
  }
}

}  // namespace metallic::claims
