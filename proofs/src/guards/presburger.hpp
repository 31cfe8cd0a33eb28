#pragma once

#include "guards/atom.hpp"

// Exact elimination of integer unknowns. Throughout, q >= 3, every digit is in 0..q-1, and no parameter is
// negative.
namespace metallic::proofs {

/// The cube together with the ranges of q and of the other unknowns that it mentions.
Cube with_ranges(Cube cube);

/// Cubes without the track, whose union says that some digit of the track satisfies `cube`. The slot of a
/// parameter will do for a track.
std::vector<Cube> eliminate_digit(Cube cube, std::size_t track);

bool satisfiable(const Cube& cube);

/// The solution of a satisfiable cube with the least q, then the least parameters, then the least digit of
/// each track in turn.
Point least_solution(Cube cube);

}  // namespace metallic::proofs
