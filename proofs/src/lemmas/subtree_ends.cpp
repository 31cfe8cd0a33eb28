#include "lemmas/groups.hpp"
#include "metallic/proofs/weights.hpp"

namespace metallic::proofs {

void add_subtree_lemmas(Lemmas& lemmas) {
  const Weights at;
  const Term a = variable("a");
  const Term lower = variable("lower");
  const Term tree_size = at.after() + at.here + at.before + lower;
  lemmas.push_back(
      {.name = "subtree-ends-by-weights",
       .statement = "With m = m_n and `lower` = M_(n-2), the words a 0 1^(n-1) and 1 0 1^n are worth M_(n+1) "
                    "- (p-1-a) m_n, for a = p-2 in the second.",
       .uses = {"sequence-codes"},
       .obligations = {{"both-words",
                        {at.q >= 3},
                        a * at.here + lower == tree_size - (at.q + 1 - a) * at.here &&
                            at.after() + at.before + lower == tree_size - at.here,
                        a * at.here + lower == tree_size - (at.q - a) * at.here}}});
}

}  // namespace metallic::proofs
