#pragma once

// Mistakes about the black tree that spoil claims on trees and claims on tiles alike.
namespace metallic::claims {

inline constexpr const char* kBlackRootFinding = "root-of-the-black-tree";

inline constexpr const char* kLeftmostBranchFinding = "leftmost-branch-of-the-black-tree";
inline constexpr const char* kLeftmostBranchChange =
    "Except the leftmost node of a level: its sons start at the signature 1, as in rules (17) and row 3 of "
    "Table 1.";

}  // namespace metallic::claims
