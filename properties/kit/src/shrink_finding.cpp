#include "shrink_finding.hpp"

#include <algorithm>
#include <unordered_set>

#include "shrink_case.hpp"
#include "stopwatch.hpp"

namespace metallic::kit {
namespace {

/// Quick tries can mislead: they wait less, and they share one run of the candidate. So the last step is
/// tried afresh, and if that does not fail, bisection finds a step that does.
Finding last_confirmed(Candidate& candidate, Finding confirmed, const Requests& steps, Seconds timeout) {
  const std::size_t copies = confirmed.requests.size();
  std::size_t low = 0;
  std::size_t high = steps.size();
  for (std::size_t step = high - 1; low < high; step = (low + high) / 2) {
    auto finding = try_afresh(candidate, Requests(copies, steps[step]), timeout);
    if (finding && finding->fault.symptom == confirmed.fault.symptom) {
      confirmed = std::move(*finding);
      low = step + 1;
    } else {
      high = step;
    }
  }
  return confirmed;
}

}  // namespace

void shrink_request(Candidate& candidate, Referee& referee, Finding& finding, const Options& options,
                    Seconds budget) {
  const Finding first = finding;
  const Request& start = first.requests.back();
  const std::size_t copies = finding.requests.size();
  const Symptom symptom = finding.fault.symptom;
  const Seconds patience = symptom == Symptom::timeout ? hasty(options.timeout) : options.timeout;
  const Stopwatch spent;
  Requests steps;
  // Several cases can spell one request, so the latest failing one must not be taken for a pass.
  std::unordered_set<std::string> passed;
  const auto still_fails = [&](const cases::Case& input) {
    if (spent.elapsed() > budget) return false;
    auto request = make_request(*start.operation, input);
    if (!request || passed.contains(request->line)) return false;
    if (request->line == (steps.empty() ? start : steps.back()).line) return true;
    if (options.watcher.should_stop && options.watcher.should_stop()) throw Stopped();
    if (!referee.settles(*request)) return false;
    const auto fault = exchange(candidate, Requests(copies, *request), patience, copies).fault;
    const bool same = fault && fault->symptom == symptom;
    if (copies > 1 || (fault && !(same && first.steady))) candidate.restart();
    if (same) {
      // An interruption reports this one, and a hasty timeout is no failure yet.
      if (symptom != Symptom::timeout) finding = {Requests(copies, *request), *fault};
      steps.push_back(std::move(*request));
    } else {
      passed.insert(request->line);
    }
    return same;
  };
  candidate.restart();
  shrink_case(*start.operation, start.input, options.p_list, still_fails);
  finding = last_confirmed(candidate, first, steps, options.timeout);
}

Finding shrink_history(Candidate& candidate, const Finding& finding, Seconds timeout, Seconds budget) {
  const Symptom symptom = finding.fault.symptom;
  const Seconds patience = symptom == Symptom::timeout ? hasty(timeout) : timeout;
  const Stopwatch spent;
  Requests kept = finding.requests;
  for (auto count = std::ssize(kept) / 2; count > 0; count /= 2) {
    const auto before = std::ssize(kept);
    for (std::ptrdiff_t start = 0; start + count <= std::ssize(kept) && spent.elapsed() < budget;) {
      Requests fewer(kept.begin(), kept.begin() + start);
      fewer.insert(fewer.end(), kept.begin() + start + count, kept.end());
      candidate.restart();
      const auto fault = exchange(candidate, fewer, patience, kWidestWindow).fault;
      if (fault && fault->symptom == symptom) {
        kept = std::move(fewer);
      } else {
        start += count;
      }
    }
    // If each of so many parts is needed, it is their number that matters.
    constexpr std::ptrdiff_t kManyParts = 16;
    if (std::ssize(kept) == before && before / count >= kManyParts) break;
  }
  auto confirmed = try_afresh(candidate, kept, timeout);
  if (!confirmed || confirmed->fault.symptom != symptom) return finding;
  return std::move(*confirmed);
}

}  // namespace metallic::kit
