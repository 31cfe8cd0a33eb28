#include "fault.hpp"

#include <algorithm>
#include <boost/locale/utf.hpp>

#include "difference.hpp"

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

/// Decimal numbers, each after a dot or a colon but the first. A sign is a wrong digit, not a wrong shape.
bool is_numeric(std::string_view reply) {
  const auto is_number = [](std::string_view field) {
    if (field.starts_with('-')) field.remove_prefix(1);
    return !field.empty() && field.find_first_not_of("0123456789") == std::string_view::npos;
  };
  const auto fields = split(reply, ".:");
  return std::all_of(fields.begin(), fields.end(), is_number);
}

bool has_shape_of_reply(const Request& request, std::string_view reply) {
  return request.operation->name == "status" ? reply == "white" || reply == "black" : is_numeric(reply);
}

/// Without blanks, brackets, quotes, capitals and leading zeros.
std::string tidied(std::string_view reply) {
  std::string tidy;
  for (const char c : reply) {
    if (std::string_view(" \t[]'\"").find(c) == std::string_view::npos)
      tidy += 'A' <= c && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  const std::size_t code = tidy.rfind(':') + 1;
  const std::size_t first_digit = tidy.find_first_not_of("0.", code);
  if (code < tidy.size()) tidy.erase(code, std::min(first_digit, tidy.size() - 1) - code);
  return tidy;
}

bool is_misspelling(const Request& request, std::string_view reply) {
  constexpr std::int64_t kLargestUndottedP = 12;
  std::string undotted = request.expected;
  if (request.input.p <= kLargestUndottedP) std::erase(undotted, '.');
  const std::string tidy = tidied(reply);
  return tidy == request.expected || tidy == undotted || (tidy.empty() && request.expected == "0");
}

}  // namespace

results::FailureKind kind_of(Symptom symptom) {
  if (symptom == Symptom::wrong || symptom == Symptom::refused) return results::FailureKind::wrong;
  if (symptom == Symptom::crash) return results::FailureKind::crash;
  return symptom == Symptom::timeout ? results::FailureKind::timeout : results::FailureKind::malformed;
}

Fault fault_in_reply(const Request& request, std::string_view reply) {
  const auto fault = [&](Symptom symptom, const std::string& diagnosis, bool pervasive = false) {
    constexpr std::size_t kSlack = 200;
    const std::string_view kept = reply.substr(0, 2 * request.expected.size() + kSlack);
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
  if (reply == "error" || reply.starts_with("error ") || reply.starts_with("error:")) {
    return fault(Symptom::refused,
                 "The candidate refused a valid request. To skip one, reply exactly 'error unsupported'.");
  }
  if (is_misspelling(request, reply)) {
    return fault(
        Symptom::misspelt,
        "The spelling differs: digits are joined by dots, with no leading zeros, brackets or blanks; "
        "zero is 0; words are in lower case.");
  }
  if (has_shape_of_reply(request, reply)) return fault(Symptom::wrong, first_difference(request, reply));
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
