#include "reference/referee.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>

#include "exchange.hpp"
#include "judging/judge.hpp"
#include "judging/shape.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

constexpr const char* kHangAdvice = " It hangs, does not flush, or needs a longer --timeout.";

/// With no contract, a refusal is all that tells which requests are valid.
bool declines(const Request& request, std::string_view reply) {
  const cases::Operation& operation = *request.operation;
  return reply == kUnsupported || (is_refusal(reply) && operation.expected == nullptr && !operation.judge);
}

bool is_usable(const Request& request, std::string_view reply) {
  return !is_refusal(reply) && has_shape_of_reply(*request.operation, reply);
}

}  // namespace

std::optional<std::string> Referee::ask(Requests& batch) try {
  std::optional<std::string> account;
  auto request = batch.begin();
  const auto broken = reference_->ask(lines_of(batch), timeout_, [&](std::string_view reply) {
    if (declines(*request, reply)) {
      reply = kUnsupported;
    } else if (!is_usable(*request, reply)) {
      account = "It replied " + quote(reply) + ". " + fault_in_reply(*request, reply).diagnosis;
    }
    request->expected = reply;
    request->by_reference = true;
    ++request;
    return !account;
  });
  if (broken && broken->kind == Breakdown::Kind::timeout)
    return fault_in_breakdown(*broken).diagnosis + kHangAdvice;
  if (broken) return broken->account;
  if (!account && reference_->has_surplus_output()) return "It writes more than one line for a request.";
  return account;
} catch (const Error& refusal) {
  throw Error(std::string("the reference: ") + refusal.what());
}

void Referee::blame(const Request& request, const std::string& account) {
  constexpr std::size_t kMostShown = 600;
  const std::string errors = boost::trim_copy(reference_->stderr_tail());
  throw BrokenReference("the reference is at fault, not the candidate, on " + quote(request.line) + ". " +
                        boost::replace_all_copy(account, "he candidate", "he reference") +
                        (errors.empty()
                             ? ""
                             : " Its standard error ends: " +
                                   errors.substr(errors.size() - std::min(errors.size(), kMostShown))));
}

Requests Referee::settle(Requests& batch) {
  if (reference_ == nullptr || batch.empty()) return {};
  if (const auto first_account = ask(batch)) {
    const Request suspect =
        *std::find_if(batch.begin(), batch.end() - 1, [](const Request& each) { return !each.by_reference; });
    // One at a time, no reply is held back, so a fault shows at its cause.
    reference_->restart();
    for (Request& request : batch) {
      Requests one{request};
      if (const auto account = ask(one)) blame(request, *account);
      request = std::move(one[0]);
    }
    // Replies that were only late together are no fault.
    if (!first_account->ends_with(kHangAdvice))
      blame(suspect, *first_account + " Started afresh, it did not do so again.");
  }
  const auto first_declined = std::stable_partition(
      batch.begin(), batch.end(), [](const Request& request) { return request.expected != kUnsupported; });
  Requests declined(first_declined, batch.end());
  batch.erase(first_declined, batch.end());
  return declined;
}

bool Referee::settles(Request& request) {
  if (reference_ == nullptr) return true;
  Requests one{request};
  if (ask(one)) {
    reference_->restart();
    return false;
  }
  request = std::move(one[0]);
  return request.expected != kUnsupported;
}

void Referee::confirm(const Request& request) {
  if (reference_ == nullptr) return;
  reference_->restart();
  Requests twice(2, request);
  if (const auto account = ask(twice)) blame(request, *account);
  for (const Request& again : twice) {
    if (again.expected == request.expected) continue;
    blame(request, "It replied " + quote(request.expected) + ", and then " + quote(again.expected) +
                       ": it is flaky, keeps state between requests, or prints extra lines.");
  }
}

std::string third_opinion(const Request& request, std::string_view reply) {
  if (!request.by_reference || reply == request.expected) return "";
  const auto accepts = [&](std::string_view line) {
    return judged_without_reference(request, line).kind == Judgement::Kind::right;
  };
  const std::string judge = request.operation->expected != nullptr ? "the oracles" : "the contract";
  if (!accepts(reply)) return accepts(request.expected) ? " By " + judge + ", the reference is right." : "";
  return accepts(request.expected)
             ? " Both replies meet the contract: if either will do, leave out the reference."
             : " By " + judge + ", the candidate is right and the reference is wrong.";
}

}  // namespace metallic::kit
