#include "sections.hpp"
#include "trees/parts.hpp"

namespace metallic::claims {

void add_tree_claims(Claims& claims) {
  for (const Claims& part : {white_tree_claims(), black_tree_claims(), sons_table_claims(),
                             zero_branch_claims(), rule_choice_claims(), two_numberings_claims()}) {
    claims.insert(claims.end(), part.begin(), part.end());
  }
}

}  // namespace metallic::claims
