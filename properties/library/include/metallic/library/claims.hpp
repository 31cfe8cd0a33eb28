#pragma once

#include "metallic/claims/claim.hpp"

namespace metallic::claims {

/// The reference library against the oracles: each operation, and each shortcut that it takes for speed.
Claims library_claims();

}  // namespace metallic::claims
