#pragma once

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

/// The same sum, defined at the same points, in which no summand stands twice, there is no `q*`, and what is
/// divided by k has its factors in 0..k-1. So every summand is a natural number. Throws `LimitHit` for a
/// symbol that no automaton reads.
Sum normalised(const Sum& sum);

/// With the factor 1.
Sum alone(Summand summand);

}  // namespace metallic::proofs
