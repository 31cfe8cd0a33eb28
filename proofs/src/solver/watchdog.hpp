#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace metallic::proofs {

/// Calls `interrupt` from its own thread, again and again, while it is armed and past its deadline.
/// Z3's own timeout can hang on a nonlinear query.
class Watchdog {
 public:
  explicit Watchdog(std::function<void()> interrupt);
  ~Watchdog();

  void arm(std::chrono::milliseconds time);
  /// Whether it interrupted since it was armed.
  bool disarm();

 private:
  using Clock = std::chrono::steady_clock;

  void watch();

  std::function<void()> interrupt_;
  std::mutex mutex_;
  std::condition_variable closing_;
  Clock::time_point deadline_ = Clock::time_point::max();
  bool fired_ = false;
  bool closed_ = false;
  std::thread thread_;
};

}  // namespace metallic::proofs
