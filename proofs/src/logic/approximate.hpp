#pragma once

#include "logic/core.hpp"

namespace metallic::proofs {

/// The digits that an automaton tells apart when it remembers one: the `low` smallest and the `high` largest.
struct Memory {
  int low;
  int high;
  /// Whether a lower bound also looks at witnesses with other digits, which is dear.
  bool thorough;
};

enum class Bound { lower, upper };

/// An aligned formula without entangled variables that implies `core`, or is implied by it. The two agree
/// wherever the entangled variables hold only remembered digits, and so for every small p.
Core approximated(Core core, Memory memory, Bound bound);

}  // namespace metallic::proofs
