#pragma once

#include "block.hpp"

namespace metallic::conditions {

/// Thrown for a loop that needs an invariant. The cause completes "It is no sweep, since".
struct NoSweep {
  std::size_t loop;
  std::string cause;
};

/// The rounds of a loop that end in one way.
struct SweepExit {
  Stage stage;
  std::size_t at;
  std::vector<Linear> scalars;
};

/// A sweep is a loop in which a place moves one way, and each round works near that place. Its rounds are
/// then the edges of a finite automaton, whose states are the small integers and the tasks still to come at
/// nearby places. A run that never ends is in no stage. `marks` counts the marks in use.
std::vector<SweepExit> sweep(const Algorithm& algorithm, std::size_t loop, const Liveness& live,
                             const Knowledge& known, std::size_t& marks, Effort& effort);

}  // namespace metallic::conditions
