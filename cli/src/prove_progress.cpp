#include "prove_progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>
#include <system_error>

namespace metallic::cli {

ProofProgress::ProofProgress() {
  if (::isatty(STDERR_FILENO) != 1) return;
  try {
    thread_ = std::thread([this] { show(); });
  } catch (const std::system_error&) {
    // With no room for a thread, the decision goes on unseen.
  }
}

ProofProgress::~ProofProgress() {
  if (!thread_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
  }
  closing_.notify_one();
  thread_.join();
}

proofs::Limits ProofProgress::watched(proofs::Limits limits) {
  limits.progress = [this](const std::string& method) { announce(method); };
  return limits;
}

void ProofProgress::announce(const std::string& method) {
  const std::lock_guard lock(mutex_);
  method_ = method;
}

void ProofProgress::show() {
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  std::size_t width = 0;
  for (int seconds = 1;
       !closing_.wait_until(lock, start + std::chrono::seconds(seconds), [this] { return is_closed_; });
       ++seconds) {
    const std::string line = fmt::format("{} s: {}", seconds, method_);
    width = std::max(width, line.size());
    std::fputs(fmt::format("\r{:{}}", line, width).c_str(), stderr);
  }
  if (width > 0) std::fputs(fmt::format("\r{:{}}\r", "", width).c_str(), stderr);
}

}  // namespace metallic::cli
