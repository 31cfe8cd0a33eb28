#include "interrupt.hpp"

#include <csignal>
#include <cstdint>
#include <ctime>

namespace metallic::cli {
namespace {

std::atomic<bool> interrupt_flag = false;
std::atomic<int> caught_signal = 0;
std::atomic<std::int64_t> caught_at = 0;

std::int64_t monotonic_milliseconds() {
  timespec now{};
  ::clock_gettime(CLOCK_MONOTONIC, &now);
  return std::int64_t{now.tv_sec} * 1000 + now.tv_nsec / 1'000'000;
}

void die_by(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void note_interrupt(int signal) {
  // `timeout` sends its signal twice, to the program and to its group.
  constexpr std::int64_t kEchoMilliseconds = 1000;
  const std::int64_t now = monotonic_milliseconds();
  if (std::int64_t first = 0; !caught_at.compare_exchange_strong(first, now)) {
    if (now - first >= kEchoMilliseconds) die_by(signal);
    return;
  }
  caught_signal = signal;
  interrupt_flag = true;
}

}  // namespace

const std::atomic<bool>& catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, note_interrupt) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  return interrupt_flag;
}

bool interrupted() { return interrupt_flag; }

void die_if_interrupted() {
  if (interrupted()) die_by(caught_signal);
}

}  // namespace metallic::cli
