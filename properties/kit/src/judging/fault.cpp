#include "judging/fault.hpp"

#include <algorithm>
#include <boost/locale/utf.hpp>

#include "judging/advice.hpp"
#include "judging/difference.hpp"
#include "judging/judge.hpp"
#include "judging/shape.hpp"

namespace metallic::kit {
namespace {

bool is_valid_utf8(std::string_view text) {
  for (auto next = text.begin(); next != text.end();) {
    if (!boost::locale::utf::is_valid_codepoint(
            boost::locale::utf::utf_traits<char>::decode(next, text.end())))
      return false;
  }
  return true;
}

/// The Python driver's reply to an exception.
constexpr std::string_view kRaised = "error python raised ";

std::string why_wrong(const Request& request, std::string_view reply) {
  std::string why = judged(request, reply).why;
  if (why.empty()) why = first_difference(request, reply);
  const std::string advice = advice_on_value(request, reply);
  return advice.empty() ? why : why + " " + advice;
}

}  // namespace

results::FailureKind kind_of(Symptom symptom) {
  if (symptom == Symptom::wrong || symptom == Symptom::refused) return results::FailureKind::wrong;
  if (symptom == Symptom::crash || symptom == Symptom::raised) return results::FailureKind::crash;
  return symptom == Symptom::timeout ? results::FailureKind::timeout : results::FailureKind::malformed;
}

bool is_refusal(std::string_view reply) {
  return reply == "error" || reply.starts_with("error ") || reply.starts_with("error:");
}

Fault fault_in_reply(const Request& request, std::string_view reply) {
  if (request.expected.empty() && request.operation->example) {
    Request with_example = request;
    with_example.expected = request.operation->example(request.line);
    if (!with_example.expected.empty()) return fault_in_reply(with_example, reply);
  }
  const auto fault = [&](Symptom symptom, const std::string& diagnosis, bool pervasive = false) {
    constexpr std::size_t kSlack = 200;
    const std::string_view kept =
        reply.substr(0, 2 * (request.expected.empty() ? request.line : request.expected).size() + kSlack);
    return Fault{symptom, std::string(kept) + (kept.size() < reply.size() ? "..." : ""), diagnosis, "",
                 pervasive};
  };
  if (reply.ends_with('\r')) {
    return fault(Symptom::carriage_return,
                 "The reply ends in CRLF. End each line with LF alone, without a carriage return.", true);
  }
  if (!is_valid_utf8(reply))
    return fault(Symptom::not_text, "The reply is invalid UTF-8. Replies are ASCII.");
  if (reply.starts_with("\xEF\xBB\xBF"))
    return fault(Symptom::not_text, "The reply starts with a byte-order mark. Replies are ASCII.", true);
  if (reply.starts_with(kRaised)) {
    constexpr std::size_t kMostShown = 300;
    return {Symptom::raised, "",
            "The function raised " + std::string(reply.substr(kRaised.size(), kMostShown))};
  }
  if (is_refusal(reply)) {
    return fault(Symptom::refused,
                 "The candidate refused a valid request. To skip one, reply exactly 'error unsupported'.");
  }
  // With a reference, a reply can be as expected and still break the contract.
  if (const std::string advice = reply == request.expected ? "" : advice_on_spelling(request, reply);
      !advice.empty())
    return fault(Symptom::misspelt, advice);
  if (has_shape_of_reply(*request.operation, reply)) return fault(Symptom::wrong, why_wrong(request, reply));
  if (const std::size_t wanted = request.operation->results.size();
      wanted > 1 && is_integer(split(reply, ".: ")[0]))
    return fault(Symptom::misspelt,
                 "The reply is " + std::to_string(wanted) + " results, with one blank between them.");
  return fault(Symptom::no_reply,
               (reply.empty() ? "A blank line" : "This line") +
                   (" is no reply to " + request.operation->name) +
                   ". Standard output takes one reply a line; print debug lines to standard error.");
}

Fault fault_in_breakdown(const Breakdown& breakdown) {
  Fault fault{Symptom::crash, breakdown.partial, breakdown.account, "", breakdown.before_reading};
  if (breakdown.kind == Breakdown::Kind::flood) {
    fault.symptom = Symptom::flood;
    fault.actual += "...";
  } else if (breakdown.kind == Breakdown::Kind::timeout) {
    fault.symptom = Symptom::timeout;
    if (!breakdown.partial.empty()) fault.diagnosis += " It began a line: end each reply with a newline.";
  }
  return fault;
}

}  // namespace metallic::kit
