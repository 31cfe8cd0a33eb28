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

bool is_one_request(const Requests& requests) {
  return requests.size() == 1 || (requests.size() == 2 && requests[0].line == requests[1].line);
}

std::string blame_on_history(const Finding& finding) {
  const Requests& requests = finding.requests;
  if (is_one_request(requests)) {
    return kind_of(finding.fault.symptom) == results::FailureKind::wrong
               ? " It answers differently the second time: the first reply to this request was right."
               : " Sent once, this request is answered; the fault shows when it is sent twice. A candidate "
                 "gives "
                 "one line for each line it reads, until its input ends.";
  }
  const Request& before = requests[requests.size() - 2];
  return " Alone, this request is answered rightly. It fails after " +
         (requests.size() == 2 ? quote(before.line)
                               : std::to_string(requests.size() - 1) + " earlier requests") +
         (finding.fault.actual == before.expected
              ? ", so the candidate replies twice or keeps state."
              : ", so the candidate keeps state between requests, or is flaky.");
}

}  // namespace

Trial::Trial(Candidate& candidate, const Operations& operations, const Options& options, Purpose purpose)
    : candidate_(candidate), options_(options), purpose_(purpose), session_(candidate, options.timeout) {
  for (const auto* operation : operations)
    tallies_.try_emplace(operation, *operation, options, purpose == Purpose::search);
}

void Trial::send(Requests batch) {
  for (;;) {
    std::erase_if(batch, [&](const Request& request) { return is_settled(request); });
    if (batch.empty() || over_) return;
    const Stopwatch spent;
    Session::Result result = session_.send(batch);
    if (!result.finding) {
      for (std::size_t i = 0; i < batch.size(); ++i) {
        Tally& tally = tallies_.at(batch[i].operation);
        result.answered[i] ? tally.record_answer(batch[i]) : tally.record_decline(batch[i]);
      }
      return;
    }
    if (!result.reproduced && result.finding->fault.symptom == Symptom::timeout) {
      run_.undecided =
          "no reply to " + quote(result.finding->requests.back().line) + " came within " +
          spell_time(options_.timeout) +
          ", but it did when asked again: the candidate is flaky, or the machine needs a longer --timeout";
      over_ = true;
      return;
    }
    report(refined(std::move(*result.finding), result.reproduced));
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

bool Trial::is_settled(const Request& request) const {
  return std::any_of(run_.failures.begin(), run_.failures.end(), [&](const results::FuzzFailure& failure) {
    return purpose_ == Purpose::search ? failure.op == request.operation->name
                                       : failure.request == request.line;
  });
}

Finding Trial::refined(Finding finding, bool reproduced) {
  if (!reproduced) {
    finding.fault.diagnosis +=
        " The same requests did not fail again, so the candidate is flaky: it answers differently the second "
        "time.";
    finding.fault.pervasive = true;
    return finding;
  }
  if (!is_one_request(finding.requests)) {
    finding = shrink_history(candidate_, finding, options_.timeout, shrinking_budget());
  } else if (purpose_ == Purpose::search) {
    finding = shrink_request(candidate_, finding, options_, shrinking_budget());
  }
  if (finding.requests.size() > 1) {
    finding.fault.diagnosis += blame_on_history(finding);
    finding.fault.pervasive = true;
  }
  return finding;
}

/// Generous for the first failures, which are the ones that get read.
Seconds Trial::shrinking_budget() const {
  constexpr Seconds kInAll{25};
  return std::clamp<Seconds>(kInAll - time_on_failures_, Seconds(1), Seconds(10));
}

void Trial::report(const Finding& finding) {
  const Request& request = finding.requests.back();
  const Fault& fault = finding.fault;
  results::FuzzFailure failure{request.operation->name, kind_of(fault.symptom), request.line,
                               request.expected,        fault.actual,           fault.diagnosis,
                               fault.stderr_tail};
  std::string saved;
  try {
    if (!options_.corpus.empty()) saved = save_to_corpus(options_.corpus, finding.requests);
  } catch (const Error& error) {
    failure.diagnosis += std::string(" It is not in the corpus: ") + error.what() + ".";
  }
  failure.replay = replay_command(finding.requests, saved, options_.timeout, candidate_.command());
  run_.failures.push_back(std::move(failure));
  tallies_.at(request.operation).record_failure(request);
  if (fault.symptom == Symptom::timeout) ++timeouts_;
  over_ = fault.pervasive || timeouts_ == kMostTimeouts || (timeouts_ > 0 && cases() == run_.failures.size());
}

std::uint64_t Trial::cases() const {
  std::uint64_t sum = 0;
  for (const auto& entry : tallies_) sum += entry.second.cases();
  return sum;
}

results::FuzzRun Trial::result() const {
  results::FuzzRun run = run_;
  run.seed = options_.seed;
  run.command = candidate_.command();
  run.cases = cases();
  bool declined = false;
  for (const auto& entry : tallies_) {
    run.operations.push_back(entry.second.summary());
    declined = declined || entry.second.sent() > entry.second.cases();
  }
  if (run.cases == 0 && run.undecided.empty()) {
    run.undecided = declined ? "the candidate supports nothing: every reply was 'error unsupported'"
                             : "there was no request to send";
  }
  return run;
}

}  // namespace metallic::kit
