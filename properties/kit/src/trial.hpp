#pragma once

#include <functional>
#include <string>
#include <vector>

#include "reference/referee.hpp"
#include "session.hpp"
#include "tally.hpp"

namespace metallic::kit {

/// The books of one run: it sends batches, and turns what comes back into failures and coverage.
class Trial {
 public:
  /// A search shrinks a failure and drops its operation. A replay reports each failing request as it is.
  enum class Purpose { search, replay };

  /// Throws `Error` if an operation has nothing to judge it by.
  Trial(Candidate& candidate, const Operations& operations, const Options& options, Purpose purpose);
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  ~Trial();

  /// Does the work, which ends early if the watcher says so or the reference breaks, and gives the result.
  results::FuzzRun run(const std::function<void()>& work);

  void send(Requests batch);
  /// Sends saved requests in their order, in batches.
  void send_all(const Requests& requests);
  /// Tells the watcher, and throws `Stopped` if that wants no more.
  void announce(const std::string& activity) const;

  void record(results::FuzzFailure failure);
  void record(results::Growth growth) { run_.growth.push_back(std::move(growth)); }
  /// Makes the run undecided, unless it has a failure.
  void doubt(const std::string& cause);

  const std::vector<Tally>& tallies() const { return tallies_; }
  const Tally& tally(const cases::Operation* operation) const { return tallies_[place_of(operation)]; }
  std::uint64_t cases() const;
  /// Whether more requests would tell nothing, or take too long.
  bool is_over() const { return over_; }
  std::size_t failures() const { return run_.failures.size(); }

 private:
  std::size_t place_of(const cases::Operation* operation) const;
  bool is_settled(const Request& request) const;
  void refine(Finding& finding, bool reproduced);
  void pursue(Finding finding, bool reproduced);
  void report(const Finding& finding);
  Seconds shrinking_budget() const;
  std::string why_nothing_is_decided() const;

  Candidate& candidate_;
  const Options& options_;
  Purpose purpose_;
  Session session_;
  Referee referee_;
  std::vector<Tally> tallies_;
  results::FuzzRun run_;
  int timeouts_ = 0;
  bool over_ = false;
  Seconds time_on_failures_{};
};

}  // namespace metallic::kit
