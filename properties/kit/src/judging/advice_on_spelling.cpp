#include <algorithm>
#include <boost/algorithm/string.hpp>

#include "judging/advice.hpp"
#include "judging/shape.hpp"

namespace metallic::kit {
namespace {

constexpr std::string_view kBlanks = " \t\v\f";

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool has_only(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

/// Without blanks, brackets, quotes, capitals and leading zeros.
std::string tidied(std::string_view reply) {
  std::string tidy = boost::to_lower_copy(std::string(reply));
  std::erase_if(tidy, [](char c) { return std::string_view(" \t[]'\"").find(c) != std::string_view::npos; });
  const std::size_t code = tidy.rfind(':') + 1;
  const std::size_t first_digit = tidy.find_first_not_of("0.", code);
  if (code < tidy.size()) tidy.erase(code, std::min(first_digit, tidy.size() - 1) - code);
  return tidy;
}

bool is_other_spelling(const Request& request, std::string_view reply) {
  constexpr std::int64_t kLargestUndottedP = 12;
  const bool is_well_formed = has_shape_of_reply(*request.operation, reply);
  if (request.operation->judge)
    return is_well_formed ? has_leading_zeros(reply) : has_shape_of_reply(*request.operation, tidied(reply));
  std::string undotted = request.expected;
  if (request.input.p <= kLargestUndottedP) std::erase(undotted, '.');
  const std::string tidy = tidied(reply);
  return tidy == request.expected || tidy == undotted || (tidy.empty() && request.expected == "0");
}

/// Such as 1e+21, NaN, 12.0 for a number, or 1.0.2.0 for the code 1.2. `reply` is in lower case.
bool is_float(const Request& request, std::string_view reply) {
  const Fields fields = split(reply, ".: ");
  const auto is_float_field = [](std::string_view field) {
    if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
    const std::size_t e = field.find('e');
    return is_among(field, {"nan", "inf", "infinity"}) ||
           (e != std::string_view::npos && is_integer(field.substr(0, e)) &&
            has_only(field.substr(e + 1), "+-0123456789"));
  };
  if (std::any_of(fields.begin(), fields.end(), is_float_field)) return true;
  const cases::Sort sort = sort_of_reply(*request.operation);
  if (sort == cases::Sort::number || sort == cases::Sort::integer)
    return fields.size() == 2 && is_integer(fields[0]) && is_integer(fields[1]) &&
           reply[fields[0].size()] == '.';
  // One digit would not do: 1.0 for 1 is more often a wrong code.
  return request.expected.find('.') != std::string::npos &&
         reply == boost::replace_all_copy(request.expected, ".", ".0.") + ".0";
}

/// Such as [1, 2], 1,2, (1, 2), b'1.2', Some(3), 12n, 0x3f, R's [1] 12 or Status.WHITE, in lower case.
bool is_literal(const Request& request, std::string_view reply) {
  const std::size_t opening = reply.find_first_of("[({<'\"");
  const std::string_view name = reply.substr(0, opening);
  if (opening != std::string_view::npos &&
      std::string_view("])}>'\"").find(reply.back()) != std::string_view::npos)
    return name.empty() || has_only(name, "abcdefghijklmnopqrstuvwxyz0123456789_.:!") || name == "promise ";
  if (reply.ends_with(".white") || reply.ends_with(".black") || reply.ends_with("::white") ||
      reply.ends_with("::black"))
    return true;
  if (reply.starts_with("[1] ") || (reply.starts_with("0x") && has_only(reply.substr(2), "0123456789abcdef")))
    return true;
  const std::string_view unsuffixed = reply.substr(0, reply.find_last_not_of("nlu") + 1);
  if (unsuffixed.size() < reply.size() && is_integer(unsuffixed)) return true;
  const bool is_one_word =
      request.operation->results.size() == 1 && request.expected.find(' ') == std::string::npos;
  return request.operation->results != std::vector{cases::Sort::unknown} &&
         has_only(reply, "0123456789-+,_ ") &&
         reply.find_first_of(is_one_word ? "+,_ " : "+,_") != std::string_view::npos;
}

std::string wanted_spelling(const Request& request) {
  switch (sort_of_reply(*request.operation)) {
    case cases::Sort::number:
    case cases::Sort::integer:
      return "Write the integer in plain decimal.";
    case cases::Sort::status:
      return "Write white or black.";
    case cases::Sort::boolean:
      return "Write true or false.";
    case cases::Sort::tile:
      return "Write SECTOR:CODE, as in 3:4.2.2.";
    case cases::Sort::strip_tile:
      return "Write SECTOR:STRIP:CODE, as in 3:0:4.2.2.";
    default:
      return "Join the digits by dots, as in 4.2.2.";
  }
}

}  // namespace

std::string advice_on_spelling(const Request& request, std::string_view reply) {
  const std::string lower = boost::to_lower_copy(std::string(reply));
  if (const std::size_t first = reply.find_first_not_of(kBlanks); first != std::string_view::npos) {
    const std::string_view inner = reply.substr(first, reply.find_last_not_of(kBlanks) + 1 - first);
    if (inner.size() < reply.size() && has_shape_of_reply(*request.operation, inner)) {
      return std::string("The spelling differs: the reply has a ") + (first > 0 ? "leading" : "trailing") +
             " blank. Write nothing but the reply on its line.";
    }
    if (reply.ends_with('.') && has_shape_of_reply(*request.operation, reply.substr(0, reply.size() - 1)))
      return "The spelling differs: the reply ends in a dot. Dots go only between the digits.";
  }
  const cases::Sort sort = sort_of_reply(*request.operation);
  if (sort == cases::Sort::boolean && is_among(reply, {"0", "1"}))
    return "The spelling differs. " + wanted_spelling(request);
  if (reply.find("\x1b[") != std::string_view::npos)
    return "The reply holds a terminal's colour codes. Print it as a plain string.";
  if (is_float(request, lower)) {
    return "The reply is in floating point, which is exact only up to 2^53. Compute with integers of any "
           "size, "
           "such as BigInt in JavaScript, or int and // in Python, and print all their digits.";
  }
  if (is_among(lower, {"none", "null", "nil", "<nil>", "undefined", "undef", "nothing", "()"}))
    return "The reply is the language's own literal for no value. Is a return missing?";
  if (!lower.empty() &&
      ((is_among(lower, {"true", "false"}) && !has_shape_of_reply(*request.operation, reply)) ||
       is_literal(request, lower))) {
    return "The spelling differs: the reply is printed as a literal of the candidate's language. " +
           wanted_spelling(request);
  }
  if (!is_other_spelling(request, reply)) return "";
  return "The spelling differs: digits are joined by dots, with no leading zeros, brackets or blanks; zero "
         "is 0; "
         "words are in lower case.";
}

}  // namespace metallic::kit
