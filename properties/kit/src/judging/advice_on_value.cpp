#include <algorithm>

#include "judging/advice.hpp"
#include "judging/shape.hpp"
#include "metallic/cases/numbers.hpp"
#include "metallic/number_text.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

using cases::Number;

Number signed_number(std::string_view text) {
  return text.starts_with('-') ? -parse_number(text.substr(1)) : parse_number(text);
}

/// Whether `actual` is what a machine's number would have made of `expected`.
std::string advice_on_integer(const Number& expected, const Number& actual) {
  const Number error = abs(expected - actual);
  for (const unsigned bits : {128U, 64U, 32U}) {
    const Number power = Number(1) << bits;
    if (2 * expected < power || error == 0) continue;
    const std::string width = std::to_string(bits);
    if (error % power == 0)
      return "It is right modulo 2^" + width + ": a " + width + "-bit integer overflows.";
    if (actual == power - 1 || 2 * actual == power - 2)
      return "It is stuck at the largest " + width + "-bit integer.";
  }
  constexpr unsigned kBitsOfADouble = 53;
  constexpr unsigned kBitsLeft = 40;
  if (expected > Number(1) << kBitsOfADouble && error > 0 && error << kBitsLeft < expected)
    return "It is nearly right, and above 2^53, where floating point rounds. Compute with integers of any "
           "size.";
  return "";
}

bool is_reversal(const Request& request, std::string_view reply) {
  const Fields expected = split(request.expected, ".");
  const Fields actual = split(reply, ".");
  return actual.size() > 1 && std::equal(expected.begin(), expected.end(), actual.rbegin(), actual.rend());
}

/// The first digits that differ, if the two have as many.
std::string advice_on_digits(const Request& request, std::string_view reply) {
  const Fields expected = split(request.expected, ".: ");
  const Fields actual = split(reply, ".: ");
  if (expected.size() != actual.size()) return "";
  const auto differing = std::mismatch(expected.begin(), expected.end(), actual.begin());
  if (differing.first == expected.end() || !is_integer(*differing.first) || !is_integer(*differing.second))
    return "";
  return advice_on_integer(signed_number(*differing.first), signed_number(*differing.second));
}

}  // namespace

std::string advice_on_value(const Request& request, std::string_view reply) {
  const cases::Operation& operation = *request.operation;
  const cases::Sort sort = sort_of_reply(operation);
  if (operation.name == "compare" && operation.expected != nullptr)
    return reply == "-1" || reply == "0" || reply == "1" ? "" : "A comparison is -1, 0 or 1.";
  std::string on_digits = advice_on_digits(request, reply);
  const Fields fields = split(reply, ".: ");
  const auto is_negative = [](std::string_view field) { return field.starts_with('-') && is_integer(field); };
  const bool may_be_negative =
      request.expected.find('-') != std::string::npos || sort == cases::Sort::table ||
      (operation.expected == nullptr && (sort == cases::Sort::integer || sort == cases::Sort::unknown));
  if (!may_be_negative && std::any_of(fields.begin(), fields.end(), is_negative)) {
    if (!on_digits.empty()) return "The reply is negative. " + on_digits;
    return sort == cases::Sort::number || sort == cases::Sort::integer
               ? "The reply is negative, as when an integer of fixed width overflows."
               : "The reply has a negative part, as when an integer overflows or a borrow is left undone.";
  }
  if (!on_digits.empty()) return on_digits;
  if (is_reversal(request, reply)) {
    return sort == cases::Sort::path ? "The steps are in reverse order."
                                     : "The digits are in reverse order: the most significant comes first.";
  }
  const bool is_dotted_code =
      sort == cases::Sort::code && !request.by_reference && request.expected.size() > 2;
  if (is_dotted_code &&
      reply ==
          oracles::value_of(request.input.p, parse_word(System(request.input.p), request.expected).digits())
              .str())
    return "That is the right number in decimal, but the reply is its code.";
  return "";
}

}  // namespace metallic::kit
