#pragma once

#include <cstdint>
#include <vector>

namespace metallic::oracles {

/// For each tile of a walk, the side it leaves by less the side it came through, modulo the number of sides.
/// The walk starts and ends facing some side, which stands in for the one that is missing.
using Turns = std::vector<std::int64_t>;

/// A shortest walk with the same ends, where q polygons of so many sides meet at every vertex.
/// Its turns are in 0..sides-1.
Turns tighten(const Turns& walk, std::int64_t sides, int q);

}  // namespace metallic::oracles
