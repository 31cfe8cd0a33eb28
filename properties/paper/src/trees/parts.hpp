#pragma once

#include "metallic/claims/claim.hpp"

// Claims on trees that are false, and so need a worked counterexample, or that no formula says in full. The
// others are in text/.
namespace metallic::claims {

Claims white_tree_claims();
Claims black_tree_claims();
Claims sons_table_claims();
Claims zero_branch_claims();
Claims rule_choice_claims();
Claims two_numberings_claims();

}  // namespace metallic::claims
