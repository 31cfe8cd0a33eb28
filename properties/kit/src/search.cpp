#include "search.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "case_stream.hpp"
#include "stopwatch.hpp"

namespace metallic::kit {
namespace {

/// An operation's place in the search.
struct Lane {
  const cases::Operation* operation;
  CaseStream stream;
  Seconds spent{};
  /// Its stream has no more valid requests.
  bool dry = false;
};

std::uint64_t requests_spent(const Tally& tally) { return tally.cases() + tally.missed(); }

std::list<Lane> lanes_of(const Operations& operations, const Options& options) {
  constexpr std::uint64_t kLongestLead = 100;
  const std::uint64_t lead = options.cases ? *options.cases / operations.size() / 4 : kLongestLead;
  std::list<Lane> lanes;
  for (const auto* operation : operations)
    lanes.push_back({operation, CaseStream(*operation, options, std::min(lead, kLongestLead))});
  return lanes;
}

/// Operations get equal time, but one that lost its time to a pause of the machine is not left far behind.
/// When cases are counted they get equal numbers, as the clock must not decide anything.
Lane& lane_furthest_behind(std::list<Lane>& lanes, const Trial& trial, const Options& options) {
  constexpr std::uint64_t kWidestGap = 10;
  const auto sent = [&](const Lane& lane) { return requests_spent(trial.tally(lane.operation)); };
  Lane& fewest = *std::min_element(lanes.begin(), lanes.end(),
                                   [&](const Lane& a, const Lane& b) { return sent(a) < sent(b); });
  Lane& briefest = *std::min_element(lanes.begin(), lanes.end(),
                                     [](const Lane& a, const Lane& b) { return a.spent < b.spent; });
  return options.cases || kWidestGap * sent(fewest) < sent(briefest) ? fewest : briefest;
}

/// Batches grow slowly, so that even a slow candidate sees every operation and stops near the time.
std::uint64_t batch_size(const Lane& lane, std::size_t lanes, const Trial& trial, const Options& options) {
  const auto size =
      std::clamp<std::uint64_t>(requests_spent(trial.tally(lane.operation)) / 8, 1, kWidestWindow);
  return options.cases ? std::min(size, (*options.cases - trial.cases() - 1) / lanes + 1) : size;
}

}  // namespace

void search(Trial& trial, const Operations& operations, const Options& options) {
  std::list<Lane> lanes = lanes_of(operations, options);
  Seconds searched{};
  for (bool starting = true;;) {
    lanes.remove_if([&](const Lane& lane) { return lane.dry || !trial.tally(lane.operation).is_open(); });
    if (lanes.empty() || trial.is_over()) return;
    if ((options.cases && trial.cases() >= *options.cases) || (options.time && searched >= *options.time))
      return;

    Lane& lane = lane_furthest_behind(lanes, trial, options);
    const std::size_t failures = trial.failures();
    const Stopwatch spent;
    Requests batch;
    for (std::uint64_t left = batch_size(lane, lanes.size(), trial, options); left > 0 && !lane.dry; --left) {
      auto request = lane.stream.next();
      lane.dry = !request;
      if (request) batch.push_back(std::move(*request));
    }
    if (lane.dry && batch.empty() && requests_spent(trial.tally(lane.operation)) == 0)
      trial.doubt("no case was found that meets what " + lane.operation->name + " requires");
    trial.announce("testing " + lane.operation->name);
    trial.send(std::move(batch));
    // Neither shrinking a failure nor starting the candidate, at first or after one, is search time.
    const bool failed = trial.failures() > failures;
    if (std::exchange(starting, failed) || failed) continue;
    lane.spent += spent.elapsed();
    searched += spent.elapsed();
  }
}

}  // namespace metallic::kit
