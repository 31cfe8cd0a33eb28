#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "finding.hpp"

namespace metallic::kit {

/// Pipelines batches to a candidate, and traces any fault to the requests that cause it.
class Session {
 public:
  struct Result {
    /// If there is no finding: what came of each request.
    std::vector<Outcome> answered{};
    std::optional<Finding> finding{};
    /// Whether the finding came back in a fresh candidate.
    bool reproduced = true;
  };

  Session(Candidate& candidate, Seconds timeout) : candidate_(candidate), timeout_(timeout) {}

  /// Throws `Stopped`, unless a bad reply has come, which is then the finding as it was seen.
  Result send(const Requests& batch);
  /// Starts the candidate afresh for the next batch.
  void restart();

 private:
  Result investigate(const Requests& batch, const Exchange& seen);
  std::optional<Finding> try_with_history(const Requests& batch);
  void remember(const Requests& batch);

  Candidate& candidate_;
  Seconds timeout_;
  std::size_t window_ = kWidestWindow;
  /// The latest requests since the candidate started.
  std::deque<Request> history_;
  std::size_t history_bytes_ = 0;
};

}  // namespace metallic::kit
