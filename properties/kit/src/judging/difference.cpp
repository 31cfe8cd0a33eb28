#include "judging/difference.hpp"

#include <algorithm>
#include <charconv>

#include "judging/shape.hpp"
#include "metallic/cases/words.hpp"

namespace metallic::kit {
namespace {

std::string contrast(std::string_view expected, std::string_view actual) {
  constexpr std::size_t kMostShown = 40;
  return "expected " + std::string(expected.substr(0, kMostShown)) +
         (expected.size() > kMostShown ? "..." : "") + ", got " + std::string(actual.substr(0, kMostShown)) +
         (actual.size() > kMostShown ? "...." : ".");
}

/// Numerals are aligned at their low ends, and compared from the high end.
std::string differing_digit(Fields expected, Fields actual, const std::string& place_name) {
  const std::size_t length = std::max(expected.size(), actual.size());
  expected.insert(expected.begin(), length - expected.size(), "0");
  actual.insert(actual.begin(), length - actual.size(), "0");
  const auto differing = std::mismatch(expected.begin(), expected.end(), actual.begin());
  if (differing.first == expected.end()) return "The reply has leading zeros.";
  return "The first differing digit is that of " + place_name +
         std::to_string(expected.end() - differing.first - 1) + ": " +
         contrast(*differing.first, *differing.second);
}

Fields characters(std::string_view text) {
  Fields each;
  for (std::size_t i = 0; i < text.size(); ++i) each.push_back(text.substr(i, 1));
  return each;
}

std::string differing_rank(const Fields& expected, const Fields& actual) {
  const auto differing = std::mismatch(expected.begin(), expected.end(), actual.begin(), actual.end());
  return "The first differing digit is rank " + std::to_string(differing.first - expected.begin() + 1) +
         " of the path: " +
         contrast(differing.first == expected.end() ? "its end" : *differing.first,
                  differing.second == actual.end() ? "its end" : *differing.second);
}

}  // namespace

std::string why_no_code(std::int64_t p, std::string_view dotted, bool allows_patterns) {
  cases::Digits digits;
  for (const std::string_view field : split(dotted, ".")) {
    std::int64_t digit = -1;
    std::from_chars(field.data(), field.data() + field.size(), digit);
    if (digit < 0 || digit > p - 3) return "The reply has a digit outside 0.." + std::to_string(p - 3) + ".";
    digits.push_back(digit);
  }
  return !allows_patterns && cases::has_forbidden_pattern(p, digits)
             ? "The reply holds the forbidden pattern d c* d."
             : "";
}

std::string first_difference(const Request& request, std::string_view reply) {
  using cases::Sort;
  const Sort sort = sort_of_reply(*request.operation);
  if (sort == Sort::status || sort == Sort::boolean || sort == Sort::integer || sort == Sort::unknown ||
      reply.starts_with('-'))
    return "The reply differs: " + contrast(request.expected, reply);
  if (sort == Sort::number) return differing_digit(characters(request.expected), characters(reply), "10^");
  if (sort == Sort::path) return differing_rank(split(request.expected, "."), split(reply, "."));

  const Fields expected = split(request.expected, ":");
  const Fields actual = split(reply, ":");
  if (expected.size() != actual.size()) return "The reply differs in its number of fields.";
  for (std::size_t i = 0; i + 1 < expected.size(); ++i) {
    if (expected[i] != actual[i])
      return (i == 0 ? "The sector differs: " : "The strip differs: ") + contrast(expected[i], actual[i]);
  }
  const std::string flaw =
      sort == Sort::table ? "" : why_no_code(request.input.p, actual.back(), sort == Sort::word);
  return differing_digit(split(expected.back(), "."), split(actual.back(), "."), "m_") +
         (flaw.empty() ? "" : " ") + flaw;
}

}  // namespace metallic::kit
