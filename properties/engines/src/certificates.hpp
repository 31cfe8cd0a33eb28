#pragma once

#include "metallic/claims/check.hpp"

namespace metallic::claims {

/// For a proved claim, makes the certificates of its own proof and of the lemmas beneath it. It writes them
/// if the options name a folder, and at deep effort has the checker check them. The evidence says which it
/// lacks.
void certify_proof(const Claim& claim, const Options& options, results::ClaimResult& result);

}  // namespace metallic::claims
