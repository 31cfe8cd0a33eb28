#pragma once

#include <map>
#include <string>

#include "session.hpp"
#include "tally.hpp"

namespace metallic::kit {

/// The books of one run: it sends batches, and turns what comes back into failures and coverage.
class Trial {
 public:
  /// A search shrinks a failure and drops its operation. A replay reports each failing request as it is.
  enum class Purpose { search, replay };

  Trial(Candidate& candidate, const Operations& operations, const Options& options, Purpose purpose);

  void send(Requests batch);
  /// Sends saved requests in their order, in batches.
  void send_all(const Requests& requests);

  const Tally& tally(const cases::Operation* operation) const { return tallies_.at(operation); }
  std::uint64_t cases() const;
  /// Whether more requests would tell nothing, or take too long.
  bool is_over() const { return over_; }
  std::size_t failures() const { return run_.failures.size(); }
  results::FuzzRun result() const;

 private:
  bool is_settled(const Request& request) const;
  Finding refined(Finding finding, bool reproduced);
  void report(const Finding& finding);
  Seconds shrinking_budget() const;

  Candidate& candidate_;
  const Options& options_;
  Purpose purpose_;
  Session session_;
  /// In the order of the manual, as that is the order of the operations in memory.
  std::map<const cases::Operation*, Tally> tallies_;
  results::FuzzRun run_;
  int timeouts_ = 0;
  bool over_ = false;
  Seconds time_on_failures_{};
};

}  // namespace metallic::kit
