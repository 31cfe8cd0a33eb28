#include "metallic/kit/fuzz.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "case_stream.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/corpus.hpp"
#include "stopwatch.hpp"
#include "trial.hpp"

namespace metallic::kit {
namespace {

/// An operation's place in the search.
struct Lane {
  const cases::Operation* operation;
  CaseStream stream;
  Seconds spent{};
};

std::string describe_search(const Options& options) {
  const auto& listed = options.p_list.listed;
  std::string text;
  for (std::size_t first = 0, last = 0; first < listed.size(); first = ++last) {
    while (last + 1 < listed.size() && listed[last + 1] == listed[last] + 1) ++last;
    text += (first > 0 ? "," : "p = ") + std::to_string(listed[first]);
    if (last > first) text += ".." + std::to_string(listed[last]);
  }
  if (options.p_list.samples()) text += " and samples up to " + std::to_string(options.p_list.sampled.high);
  return text + "; words of up to about " + std::to_string(options.max_length) + " digits";
}

Requests saved_requests(const Operations& operations, const Options& options) {
  if (options.corpus.empty()) return {};
  create_corpus_folder(options.corpus);
  Requests saved = read_corpus_folder(options.corpus);
  std::erase_if(saved, [&](const Request& request) {
    return std::count(operations.begin(), operations.end(), request.operation) == 0 ||
           !options.p_list.contains(request.input.p);
  });
  return saved;
}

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
  const auto sent = [&](const Lane& lane) { return trial.tally(lane.operation).sent(); };
  Lane& fewest = *std::min_element(lanes.begin(), lanes.end(),
                                   [&](const Lane& a, const Lane& b) { return sent(a) < sent(b); });
  Lane& briefest = *std::min_element(lanes.begin(), lanes.end(),
                                     [](const Lane& a, const Lane& b) { return a.spent < b.spent; });
  return options.cases || kWidestGap * sent(fewest) < sent(briefest) ? fewest : briefest;
}

/// Batches grow slowly, so that even a slow candidate sees every operation and stops near the time.
std::uint64_t batch_size(const Lane& lane, std::size_t lanes, const Trial& trial, const Options& options) {
  const auto size = std::clamp<std::uint64_t>(trial.tally(lane.operation).sent() / 8, 1, kWidestWindow);
  return options.cases ? std::min(size, (*options.cases - trial.cases() - 1) / lanes + 1) : size;
}

void search(Trial& trial, const Operations& operations, const Options& options) {
  std::list<Lane> lanes = lanes_of(operations, options);
  Seconds searched{};
  for (bool starting = true;;) {
    lanes.remove_if([&](const Lane& lane) { return !trial.tally(lane.operation).is_open(); });
    if (lanes.empty() || trial.is_over()) return;
    if ((options.cases && trial.cases() >= *options.cases) || (options.time && searched >= *options.time))
      return;

    Lane& lane = lane_furthest_behind(lanes, trial, options);
    const std::size_t failures = trial.failures();
    const Stopwatch spent;
    Requests batch(batch_size(lane, lanes.size(), trial, options));
    std::generate(batch.begin(), batch.end(), [&] { return lane.stream.next(); });
    trial.send(std::move(batch));
    // Neither shrinking a failure nor starting the candidate, at first or after one, is search time.
    const bool failed = trial.failures() > failures;
    if (std::exchange(starting, failed) || failed) continue;
    lane.spent += spent.elapsed();
    searched += spent.elapsed();
  }
}

}  // namespace

results::FuzzRun fuzz(Candidate& candidate, const Operations& operations, const Options& options) {
  if (operations.empty()) throw Error("there is no operation to fuzz");
  if (!options.cases && !options.time) throw Error("a search needs a number of cases or a time");
  if (options.max_length < 1) throw Error("the longest word must have at least one digit");
  if (options.p_list.listed.empty()) throw Error("the list of p is empty");
  Trial trial(candidate, operations, options, Trial::Purpose::search);
  trial.send_all(saved_requests(operations, options));
  search(trial, operations, options);
  results::FuzzRun run = trial.result();
  run.ranges = describe_search(options);
  return run;
}

results::FuzzRun replay(Candidate& candidate, const Requests& requests, Seconds timeout) {
  Operations operations;
  for (const Request& request : requests) operations.push_back(request.operation);
  const Options options{.timeout = timeout};
  Trial trial(candidate, operations, options, Trial::Purpose::replay);
  trial.send_all(requests);
  results::FuzzRun run = trial.result();
  run.ranges =
      std::to_string(requests.size()) + (requests.size() == 1 ? " saved request" : " saved requests");
  for (const results::OperationCoverage& operation : run.operations) {
    // A saved failure that is no longer answered has not been shown to be mended.
    const Tally& tally = trial.tally(&operation_named(operation.op));
    if (run.failures.empty() && run.undecided.empty() && tally.cases() > 0 && tally.sent() > tally.cases())
      run.undecided = "some saved requests for " + operation.op + " were declined as unsupported";
  }
  return run;
}

}  // namespace metallic::kit
