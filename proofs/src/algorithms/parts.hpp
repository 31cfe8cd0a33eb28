#pragma once

#include "metallic/proofs/lemma.hpp"
#include "metallic/proofs/weights.hpp"

namespace metallic::proofs {

/// Algorithms 1 and 4.
Lemmas carrying_lemmas();
/// Algorithm 3.
Lemmas lifting_lemmas();
/// Algorithms 8 to 10.
Lemmas path_lemmas();
/// Single identities that remarks of the paper need.
Lemmas remark_lemmas();

}  // namespace metallic::proofs
