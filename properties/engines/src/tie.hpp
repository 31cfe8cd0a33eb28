#pragma once

#include <optional>
#include <string>

#include "metallic/claims/claim.hpp"
#include "metallic/proofs/language.hpp"

namespace metallic::claims {

/// If the inputs of the formula are exactly the claim's variables, compares the two on small cases and
/// describes the first on which one holds and the other fails.
std::optional<std::string> first_mismatch(const Claim& claim, const proofs::Statement& formula);

}  // namespace metallic::claims
