#pragma once

#include "legs.hpp"
#include "metallic/conditions/conditions.hpp"

namespace metallic::conditions {

inline std::string in_line(std::size_t line) { return " in line " + std::to_string(line); }

/// Those of the algorithm itself, given which loops are cut. Throws `Obstacle`, and `NoSweep` for a loop that
/// must be cut too.
Conditions conditions_with_cuts(const Program& program);

}  // namespace metallic::conditions
