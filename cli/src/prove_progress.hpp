#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include "metallic/proofs/limits.hpp"

namespace metallic::cli {

/// While it lives, and if standard error is a terminal: a line with the time so far and the method at work.
/// The line comes only after a second, and is erased at the end.
class ProofProgress {
 public:
  ProofProgress();
  ProofProgress(const ProofProgress&) = delete;
  ProofProgress& operator=(const ProofProgress&) = delete;
  ~ProofProgress();

  /// The same limits, reporting here.
  proofs::Limits watched(proofs::Limits limits);
  void announce(const std::string& method);

 private:
  void show();

  std::mutex mutex_;
  std::condition_variable closing_;
  bool is_closed_ = false;
  std::string method_ = "deciding";
  std::thread thread_;
};

}  // namespace metallic::cli
