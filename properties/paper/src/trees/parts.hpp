#pragma once

#include "metallic/claims/claim.hpp"

namespace metallic::claims {

Claims subtree_end_claims();
Claims preferred_son_claims();
Claims white_rule_claims();
Claims signature_table_claims();
Claims white_sons_table_claims();
Claims zero_branch_claims();
Claims black_rule_claims();
Claims successor_claims();
Claims black_sons_table_claims();
Claims rule_choice_claims();
Claims two_numberings_claims();

}  // namespace metallic::claims
