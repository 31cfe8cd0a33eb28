#include "finding.hpp"

#include <algorithm>

#include "judging/judge.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

void look_for_missing_flush(Candidate& candidate, Finding& finding, Seconds timeout) {
  // Half the time, so that a reply which is merely slow is not taken for one that was held back.
  if (finding.fault.actual.empty() &&
      candidate.answers_at_end_of_input(lines_of(finding.requests), timeout / 2)) {
    finding.fault.diagnosis +=
        " It comes once the input is closed, so the candidate does not flush its output, or it reads all its "
        "input first. Flush after each reply: print(reply, flush=True) in Python, std::endl in C++, "
        "fflush(stdout) in C.";
    finding.fault.pervasive = true;
  } else if (!finding.fault.pervasive) {
    finding.fault.diagnosis += " The candidate hangs, skips the request, or needs a longer --timeout.";
  }
  candidate.restart();
}

/// Repeating the request shows whether the right reply was only a few lines late.
void ask_again(Candidate& candidate, Finding& finding, Seconds timeout) {
  constexpr std::size_t kRepeats = 4;
  const Request& request = finding.requests.back();
  Fault& fault = finding.fault;
  std::optional<std::string> other;
  std::optional<std::string> right;
  const auto broken =
      candidate.ask(Candidate::Lines(kRepeats, request.line), hasty(timeout), [&](auto reply) {
        if (!right && is_right(request, reply)) right = reply;
        if (!right && !other && fault_in_reply(request, reply).actual != fault.actual) other = reply;
        return true;
      });
  finding.steady = !broken && !right && !other;
  if (right && (fault.symptom == Symptom::no_reply || fault.symptom == Symptom::misspelt)) {
    fault.diagnosis =
        "The candidate prints extra lines beside its replies. Standard output takes one reply a line; print "
        "debug lines to standard error.";
    fault.pervasive = true;
  } else if ((right || other) && kind_of(fault.symptom) == results::FailureKind::wrong) {
    fault.diagnosis += " Asked again, it answers differently: " + quote(right ? *right : *other) +
                       ". It is flaky, keeps state between requests, or prints extra lines.";
    fault.pervasive = true;
  } else if (!broken && candidate.has_surplus_output()) {
    fault.diagnosis +=
        " The candidate writes more lines than it is asked for: debug lines, or endless output.";
    fault.pervasive = true;
    finding.steady = false;
  }
}

}  // namespace

std::optional<Finding> try_afresh(Candidate& candidate, RequestSpan requests, Seconds timeout) {
  candidate.restart();
  const Exchange result = exchange(candidate, requests, timeout, kWidestWindow);
  if (!result.fault) return {};
  const bool broke_down = is_breakdown(result.fault->symptom);
  const RequestSpan needed = broke_down ? requests : requests.first(result.answered.size() + 1);
  Finding finding{{needed.begin(), needed.end()}, *result.fault};
  if (finding.fault.symptom == Symptom::timeout) look_for_missing_flush(candidate, finding, timeout);
  // With replies to later requests still to come, asking again would read those.
  if (!broke_down && needed.size() == requests.size()) ask_again(candidate, finding, timeout);
  if (!finding.steady) candidate.restart();
  return finding;
}

std::optional<Finding> try_alone(Candidate& candidate, const Request& request, Seconds timeout) {
  if (auto finding = try_afresh(candidate, {&request, 1}, timeout)) return finding;
  return try_afresh(candidate, Requests(2, request), timeout);
}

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

Seconds hasty(Seconds timeout) {
  constexpr Seconds kShortest{0.05};
  return std::min(timeout, std::max(kShortest, timeout / 20));
}

}  // namespace metallic::kit
