#pragma once

#include <chrono>
#include <string>

#include "metallic/kit/fuzz.hpp"

namespace metallic::cli {

/// Shows on standard error how a run goes: each failure as it comes, and a line of counts. That is rewritten
/// in place on a terminal, and rare anywhere else.
class FuzzProgress {
 public:
  FuzzProgress();
  FuzzProgress(const FuzzProgress&) = delete;
  FuzzProgress& operator=(const FuzzProgress&) = delete;
  ~FuzzProgress() { erase(); }

  /// It stops the run at SIGINT or SIGTERM.
  kit::Watcher watcher();

 private:
  void show_if_due();
  void erase();

  bool on_terminal_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  kit::Seconds due_;
  std::string activity_ = "starting";
  std::uint64_t cases_ = 0;
  std::size_t failures_ = 0;
  std::size_t shown_width_ = 0;
};

}  // namespace metallic::cli
