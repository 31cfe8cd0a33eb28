#include "guards/budget.hpp"

#include <fmt/format.h>

namespace metallic::proofs {

Budget::Budget(const Limits& limits)
    : limits_(limits), deadline_(std::chrono::steady_clock::now() + limits.time), outer_(current_) {
  current_ = this;
}

Budget::~Budget() { current_ = outer_; }

std::chrono::milliseconds Budget::time_left() {
  if (current_ == nullptr) return Limits().time;
  const auto left = current_->deadline_ - std::chrono::steady_clock::now();
  if (left.count() <= 0) {
    const std::chrono::duration<double> seconds = current_->limits_.time;
    throw LimitHit(fmt::format("the time limit of {:g} s was reached", seconds.count()));
  }
  return std::chrono::ceil<std::chrono::milliseconds>(left);
}

void Budget::allow_states(std::size_t count) {
  const std::size_t most = current_ != nullptr ? current_->limits_.states : Limits().states;
  if (count > most) throw LimitHit(fmt::format("an automaton passed the limit of {} states", most));
}

void Budget::out_of_memory(std::size_t most, const char* what) {
  throw LimitHit(fmt::format("the memory limit of {} {} was reached", most, what));
}

}  // namespace metallic::proofs
