#pragma once

#include "metallic/claims/claim.hpp"

namespace metallic::claims {

/// The findings of the black tree's first two levels share this key.
inline constexpr const char* kBlackRootFinding = "root-of-the-black-tree";

/// A claim about the nodes `n` of the black tree that fails at the root alone, and its repair, which is
/// the same claim below the root. The twin of the repair takes the root back in.
Claims false_at_black_root(Claim printed);

}  // namespace metallic::claims
