#include "solver/watchdog.hpp"

#include <system_error>
#include <utility>

namespace metallic::proofs {

Watchdog::Watchdog(std::function<void()> interrupt) : interrupt_(std::move(interrupt)) {
  try {
    thread_ = std::thread([this] { watch(); });
  } catch (const std::system_error& refusal) {
    throw std::system_error(refusal.code(), "no memory or no process is left for a thread");
  }
}

Watchdog::~Watchdog() {
  {
    const std::lock_guard lock(mutex_);
    closed_ = true;
  }
  closing_.notify_one();
  thread_.join();
}

void Watchdog::arm(std::chrono::milliseconds time) {
  const std::lock_guard lock(mutex_);
  deadline_ = Clock::now() + time;
}

bool Watchdog::disarm() {
  const std::lock_guard lock(mutex_);
  deadline_ = Clock::time_point::max();
  return std::exchange(fired_, false);
}

void Watchdog::watch() {
  // Polling spares each of many short queries a wake-up.
  constexpr std::chrono::milliseconds kPoll(25);
  std::unique_lock lock(mutex_);
  while (!closing_.wait_for(lock, kPoll, [this] { return closed_; })) {
    if (Clock::now() < deadline_) continue;
    fired_ = true;
    interrupt_();
  }
}

}  // namespace metallic::proofs
