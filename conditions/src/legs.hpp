#pragma once

#include "relations.hpp"
#include "sweep.hpp"

// A leg of a run goes from one point where every local has a name in the formulas to the next: the head of a
// loop that is no sweep, a call, the end, or a point where a table needs a source.
namespace metallic::conditions {

/// By local. A table is its source. A place is the place that its variable stands for, or else 0, plus the
/// shift; so a small integer is just its shift.
using State = std::vector<Source>;

/// All the ways from one state to one instruction with the same small integers.
struct Leg {
  std::size_t at = 0;
  State state{};
  /// The loops that have been taken as sweeps since the last head.
  std::set<std::size_t> swept{};

  struct Way {
    Columns columns;
    /// For each new variable of `state`, the stage that ties it to the run.
    std::map<std::size_t, Stage> outputs{};
  };
  std::vector<Way> ways{};

  /// Of the old variables and those new ones that are wanted.
  Acceptor acceptor(const std::set<std::size_t>& wanted, Effort& effort) const;
};

struct Program {
  const Algorithm& algorithm;
  Liveness live = liveness_of(algorithm);
  /// The loops that are no sweeps.
  std::set<std::size_t> cut{};
};

/// `past_head` says that `at` is the head of a cut loop, which the legs start from. Throws `NoSweep` for a
/// loop that must be cut too.
std::vector<Leg> legs_from(const Program& program, std::size_t at, bool past_head, const State& state,
                           const std::set<std::size_t>& swept, Variables& variables, Effort& effort);

}  // namespace metallic::conditions
