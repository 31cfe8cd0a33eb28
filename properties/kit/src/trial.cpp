#include "trial.hpp"

#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/kit/corpus.hpp"
#include "metallic/text.hpp"
#include "replay_command.hpp"
#include "shrink_finding.hpp"
#include "stopwatch.hpp"

namespace metallic::kit {
namespace {

/// Each one costs several times the timeout.
constexpr int kMostTimeouts = 2;

/// The reply of a reference will not do if it is the very one that broke the contract.
std::string shown_as_expected(const Request& request, const Fault& fault) {
  const cases::Operation& operation = *request.operation;
  if (!request.expected.empty() && request.expected != fault.actual) return request.expected;
  const std::string example = operation.example ? operation.example(request.line) : "";
  return example.empty() ? operation.demand : example;
}

}  // namespace

Trial::Trial(Candidate& candidate, const Operations& operations, const Options& options, Purpose purpose)
    : candidate_(candidate),
      options_(options),
      purpose_(purpose),
      session_(candidate, options.timeout),
      referee_(options.reference, options.timeout) {
  for (const auto* operation : operations) {
    if (operation->expected == nullptr && !operation->judge && options.reference == nullptr)
      throw Error("nothing tells a right reply to " + operation->name +
                  ": give it an ensures, or name a --reference");
    if (place_of(operation) == tallies_.size())
      tallies_.emplace_back(*operation, options, purpose == Purpose::search);
  }
  candidate.stop_when(options.watcher.should_stop);
  if (options.reference != nullptr) options.reference->stop_when(options.watcher.should_stop);
}

Trial::~Trial() {
  candidate_.stop_when({});
  if (options_.reference != nullptr) options_.reference->stop_when({});
}

results::FuzzRun Trial::run(const std::function<void()>& work) {
  try {
    work();
  } catch (const Stopped&) {
    run_.incomplete = true;
    doubt("the run was interrupted, so this result is incomplete");
    candidate_.restart();
  } catch (const BrokenReference& broken) {
    doubt(broken.what());
  }
  for (const Tally& tally : tallies_) {
    if (tally.has_unjudged() && !tally.has_failed()) doubt(tally.doubt());
  }
  if (run_.failures.empty() && run_.undecided.empty()) run_.undecided = why_nothing_is_decided();
  run_.seed = options_.seed;
  run_.command = candidate_.command();
  if (options_.reference != nullptr) run_.reference = options_.reference->command();
  run_.cases = cases();
  for (const Tally& tally : tallies_) run_.operations.push_back(tally.summary());
  return std::move(run_);
}

void Trial::send(Requests batch) {
  for (const Request& declined : referee_.settle(batch))
    tallies_[place_of(declined.operation)].record_decline_by_reference(declined);
  for (;;) {
    std::erase_if(batch, [&](const Request& request) { return is_settled(request); });
    if (batch.empty() || over_) return;
    announce("testing " + batch[0].operation->name);
    const Stopwatch spent;
    Session::Result result = session_.send(batch);
    if (!result.finding) {
      for (std::size_t i = 0; i < batch.size(); ++i)
        tallies_[place_of(batch[i].operation)].record(batch[i], result.answered[i]);
      return;
    }
    if (!result.reproduced && result.finding->fault.symptom == Symptom::timeout) {
      doubt("no reply to " + quote(result.finding->requests.back().line) + " came within " +
            spell_time(options_.timeout) +
            ", but it did when asked again: the candidate is flaky, or the machine needs a longer --timeout");
      over_ = true;
      return;
    }
    pursue(std::move(*result.finding), result.reproduced);
    session_.restart();
    time_on_failures_ += spent.elapsed();
  }
}

void Trial::send_all(const Requests& requests) {
  for (RequestSpan rest = requests; !rest.empty();) {
    const RequestSpan batch = rest.first(std::min(rest.size(), kWidestWindow));
    send({batch.begin(), batch.end()});
    rest = rest.subspan(batch.size());
  }
}

void Trial::announce(const std::string& activity) const {
  const Watcher& watcher = options_.watcher;
  if (watcher.on_progress) watcher.on_progress(activity, cases(), failures());
  if (watcher.should_stop && watcher.should_stop()) throw Stopped();
}

void Trial::record(results::FuzzFailure failure) {
  if (options_.watcher.on_failure) options_.watcher.on_failure(failure);
  run_.failures.push_back(std::move(failure));
}

void Trial::doubt(const std::string& cause) {
  run_.undecided += (run_.undecided.empty() ? "" : "; ") + cause;
}

std::size_t Trial::place_of(const cases::Operation* operation) const {
  const auto is_its = [&](const Tally& tally) { return &tally.operation() == operation; };
  return static_cast<std::size_t>(std::find_if(tallies_.begin(), tallies_.end(), is_its) - tallies_.begin());
}

bool Trial::is_settled(const Request& request) const {
  return std::any_of(run_.failures.begin(), run_.failures.end(), [&](const results::FuzzFailure& failure) {
    return purpose_ == Purpose::search ? failure.op == request.operation->name
                                       : failure.request == request.line;
  });
}

void Trial::pursue(Finding finding, bool reproduced) {
  try {
    announce("shrinking a failure of " + finding.requests.back().operation->name);
    refine(finding, reproduced);
    referee_.confirm(finding.requests.back());
  } catch (const Stopped&) {
    finding.fault.diagnosis += " The run ended before this failure was fully shrunk and confirmed.";
    report(finding);
    throw;
  }
  report(finding);
}

void Trial::refine(Finding& finding, bool reproduced) {
  if (!reproduced) {
    finding.fault.diagnosis +=
        " The same requests did not fail again, so the candidate is flaky: it answers differently the second "
        "time.";
    finding.fault.pervasive = true;
    return;
  }
  if (!is_one_request(finding.requests)) {
    finding = shrink_history(candidate_, finding, options_.timeout, shrinking_budget());
  } else if (purpose_ == Purpose::search) {
    shrink_request(candidate_, referee_, finding, options_, shrinking_budget());
  }
  if (finding.requests.size() > 1) {
    finding.fault.diagnosis += blame_on_history(finding);
    finding.fault.pervasive = true;
  }
}

/// Generous for the first failures, which are the ones that get read.
Seconds Trial::shrinking_budget() const {
  constexpr Seconds kInAll{25};
  return std::clamp<Seconds>(kInAll - time_on_failures_, Seconds(1), Seconds(10));
}

void Trial::report(const Finding& finding) {
  const Request& request = finding.requests.back();
  const Fault& fault = finding.fault;
  results::FuzzFailure failure{request.operation->name,
                               kind_of(fault.symptom),
                               request.line,
                               shown_as_expected(request, fault),
                               fault.actual,
                               fault.diagnosis,
                               fault.stderr_tail};
  if (fault.symptom == Symptom::wrong) failure.diagnosis += third_opinion(request, fault.actual);
  std::string saved;
  try {
    if (!options_.corpus.empty()) saved = save_to_corpus(options_.corpus, finding.requests);
  } catch (const Error& error) {
    failure.diagnosis += std::string(" It is not in the corpus: ") + error.what() + ".";
  }
  failure.replay = replay_command(finding.requests, saved, options_, candidate_.command());
  record(std::move(failure));
  tallies_[place_of(request.operation)].record_failure(request);
  if (fault.symptom == Symptom::timeout) ++timeouts_;
  over_ = fault.pervasive || timeouts_ == kMostTimeouts || (timeouts_ > 0 && cases() == run_.failures.size());
}

std::uint64_t Trial::cases() const {
  std::uint64_t sum = 0;
  for (const Tally& tally : tallies_) sum += tally.cases();
  return sum;
}

/// One operation that was tested in earnest is enough: a candidate need not know the others.
std::string Trial::why_nothing_is_decided() const {
  std::string cause;
  bool declined = false;
  for (const Tally& tally : tallies_) {
    const results::OperationCoverage summary = tally.summary();
    if (summary.cases > 0 && summary.undecided.empty()) return "";
    if (cause.empty()) cause = summary.undecided;
    declined = declined || !summary.supported;
  }
  if (!cause.empty()) return cause;
  return declined ? "the candidate supports nothing: every reply was 'error unsupported'"
                  : "there was no request to send";
}

}  // namespace metallic::kit
