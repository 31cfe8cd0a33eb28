#pragma once

#include <stdexcept>
#include <string>

#include "metallic/proofs/limits.hpp"

namespace metallic::proofs {

/// Ends a decision as `unknown`. The message names the limit.
class LimitHit : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Puts the limits in force for this thread while it lives. The static members throw `LimitHit`.
class Budget {
 public:
  explicit Budget(const Limits& limits);
  ~Budget();
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

  /// Called for each small piece of work; now and then it looks at the clock.
  static void tick() {
    constexpr unsigned kTicksPerLook = 1024;
    if (++ticks_ % kTicksPerLook == 0) time_left();
  }
  static std::chrono::milliseconds time_left();
  static void allow_states(std::size_t count);
  /// For a table that may hold `most` entries of `what`.
  static void allow_memory(std::size_t count, std::size_t most, const char* what) {
    if (count > most) out_of_memory(most, what);
  }

 private:
  [[noreturn]] static void out_of_memory(std::size_t most, const char* what);

  static inline thread_local unsigned ticks_ = 0;
  static inline thread_local const Budget* current_ = nullptr;

  Limits limits_;
  std::chrono::steady_clock::time_point deadline_;
  const Budget* outer_;
};

}  // namespace metallic::proofs
