#pragma once

#include <algorithm>
#include <limits>
#include <new>

#include "guards/budget.hpp"

// Engines take turns, each for a slice of the time.
namespace metallic::proofs {

using Milliseconds = std::chrono::milliseconds;

inline constexpr std::size_t kAnyStates = std::numeric_limits<std::size_t>::max();
inline constexpr const char* kOutOfMemory = "the memory limit of the process was reached";

/// Why some work did not end.
struct Stop {
  std::string cause;
  /// If not, more time will not help.
  bool wants_time;
};

/// Runs `work` for at most `slice`. Throws `LimitHit` if the time of the whole decision is up.
template <class Work>
std::optional<Stop> stop_of(Milliseconds slice, std::size_t states, const Work& work) {
  const Milliseconds time = std::min(slice, Budget::time_left());
  const auto end = std::chrono::steady_clock::now() + time;
  try {
    const Budget budget({.time = time, .states = states});
    work();
    return std::nullopt;
  } catch (const LimitHit& limit) {
    return Stop{limit.what(), std::chrono::steady_clock::now() >= end};
  } catch (const std::bad_alloc&) {
    return Stop{kOutOfMemory, false};
  }
}

/// The default limit on states is there for the memory of the automata for every p. Those for one p are far
/// lighter and count their own memory, so only a lower limit binds them.
inline std::size_t states_for_one_p(const Limits& limits) {
  return limits.states < Limits().states ? limits.states : kAnyStates;
}

}  // namespace metallic::proofs
