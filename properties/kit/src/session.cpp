#include "session.hpp"

#include <algorithm>

#include "stopwatch.hpp"

namespace metallic::kit {
namespace {

constexpr std::size_t kMostHistoryBytes = std::size_t{32} << 20;

std::size_t rough_size(const Request& request) {
  constexpr std::size_t kOverhead = 300;
  std::size_t bytes = kOverhead + request.line.size() + request.expected.size();
  for (const cases::Value& value : request.input.values) bytes += value.digits.size() * sizeof(std::int64_t);
  return bytes;
}

}  // namespace

Session::Result Session::send(const Requests& batch) {
  Exchange seen = exchange(candidate_, batch, timeout_, window_);
  try {
    if (seen.fault) return investigate(batch, seen);
  } catch (const Stopped&) {
    if (is_breakdown(seen.fault->symptom)) throw;
    return {{}, Finding{{batch[seen.answered.size()]}, *seen.fault}};
  }
  remember(batch);
  return {std::move(seen.answered)};
}

void Session::restart() {
  candidate_.restart();
  history_.clear();
  history_bytes_ = 0;
}

void Session::remember(const Requests& batch) {
  for (const Request& request : batch) history_bytes_ += rough_size(history_.emplace_back(request));
  for (; history_bytes_ > kMostHistoryBytes; history_.pop_front())
    history_bytes_ -= rough_size(history_.front());
}

Session::Result Session::investigate(const Requests& batch, const Exchange& seen) {
  const std::size_t place = seen.answered.size();
  const Symptom symptom = seen.fault->symptom;
  if (auto finding = try_alone(candidate_, batch[place], timeout_)) return {{}, std::move(finding)};

  // The request before may have been followed by an extra line.
  const Request* before = place > 0 ? &batch[place - 1] : history_.empty() ? nullptr : &history_.back();
  if (auto finding = before != nullptr ? try_alone(candidate_, *before, timeout_) : std::nullopt)
    return {{}, std::move(finding)};

  // One at a time, no reply is held back, so the first fault shows at its cause.
  candidate_.restart();
  const Stopwatch stepping;
  Exchange stepped = exchange(candidate_, batch, timeout_, 1);
  if (stepped.fault) {
    if (auto finding = try_alone(candidate_, batch[stepped.answered.size()], timeout_))
      return {{}, std::move(finding)};
  } else if (symptom == Symptom::timeout && window_ > 1 && stepping.elapsed() > timeout_ / 2) {
    // No reply is late by itself: the candidate held them all back until it had worked through the batch.
    window_ = 1;
    history_.clear();
    history_bytes_ = 0;
    remember(batch);
    return {std::move(stepped.answered)};
  }

  if (auto finding = try_with_history(batch)) return {{}, std::move(finding)};
  return {{}, Finding{{batch[place]}, *seen.fault}, false};
}

std::optional<Finding> Session::try_with_history(const Requests& batch) {
  Requests all(history_.begin(), history_.end());
  // The batch is cut where it fails one request at a time, if it does.
  candidate_.restart();
  const bool history_fails = exchange(candidate_, all, timeout_, window_).fault.has_value();
  const std::size_t needed = history_fails ? 0 : exchange(candidate_, batch, timeout_, 1).answered.size() + 1;
  const RequestSpan rest = RequestSpan(batch).first(std::min(needed, batch.size()));
  all.insert(all.end(), rest.begin(), rest.end());
  return try_afresh(candidate_, all, timeout_);
}

}  // namespace metallic::kit
