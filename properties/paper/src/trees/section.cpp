#include "sections.hpp"
#include "trees/parts.hpp"

namespace metallic::claims {

void add_tree_claims(Claims& claims) {
  for (const Claims& part :
       {subtree_end_claims(), preferred_son_claims(), white_rule_claims(), signature_table_claims(),
        white_sons_table_claims(), zero_branch_claims(), black_rule_claims(), successor_claims(),
        black_sons_table_claims(), rule_choice_claims(), two_numberings_claims()}) {
    claims.insert(claims.end(), part.begin(), part.end());
  }
}

}  // namespace metallic::claims
