#include "exchange.hpp"

#include <algorithm>

#include "judging/judge.hpp"

namespace metallic::kit {

Candidate::Lines lines_of(RequestSpan requests) {
  Candidate::Lines lines;
  for (const Request& request : requests) lines.emplace_back(request.line);
  return lines;
}

Exchange exchange(Candidate& candidate, RequestSpan requests, Seconds patience, std::size_t window) {
  Exchange result;
  const auto judge = [&](std::string_view reply) {
    const Request& request = requests[result.answered.size()];
    if (reply == kUnsupported) {
      result.answered.push_back(Outcome::declined);
    } else if (const auto kind = judged(request, reply).kind; kind != Judgement::Kind::wrong) {
      result.answered.push_back(kind == Judgement::Kind::right ? Outcome::right : Outcome::unjudged);
    } else {
      result.fault = fault_in_reply(request, reply);
    }
    return !result.fault;
  };
  while (!result.fault && result.answered.size() < requests.size()) {
    const RequestSpan rest = requests.subspan(result.answered.size());
    const auto breakdown =
        candidate.ask(lines_of(rest.first(std::min(window, rest.size()))), patience, judge);
    if (breakdown) result.fault = fault_in_breakdown(*breakdown);
  }
  if (result.fault) result.fault->stderr_tail = candidate.stderr_tail();
  return result;
}

}  // namespace metallic::kit
