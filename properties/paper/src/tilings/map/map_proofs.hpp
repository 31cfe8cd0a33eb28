#pragma once

#include "metallic/claims/claim.hpp"

// That the neighbour map, in the white numbering, is a map of the right kind.
namespace metallic::claims::tilings {

/// The sides to the sons are as many as the sons, and side 1 of each son leads back.
Proof proof_of_tree_sides();
/// Every other side leads to a tile that has the opposite relative, and that relative is the start.
Proof proof_of_way_back(int q);
/// Crossing a side and turning to the next one comes back to the same side after q times and no sooner.
Proof proof_of_vertices(int q);
/// No side leads further than one level up or down.
Proof proof_of_levels();

}  // namespace metallic::claims::tilings
