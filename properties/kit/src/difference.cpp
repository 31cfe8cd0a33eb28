#include "difference.hpp"

#include <algorithm>
#include <charconv>

#include "metallic/cases/words.hpp"

namespace metallic::kit {
namespace {

using Fields = std::vector<std::string_view>;

std::string contrast(std::string_view expected, std::string_view actual) {
  constexpr std::size_t kMostShown = 40;
  return "expected " + std::string(expected) + ", got " + std::string(actual.substr(0, kMostShown)) +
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

/// Empty for a code.
std::string why_no_code(std::int64_t p, const Fields& fields) {
  cases::Digits digits;
  for (const std::string_view field : fields) {
    std::int64_t digit = -1;
    std::from_chars(field.data(), field.data() + field.size(), digit);
    if (digit < 0 || digit > p - 3) return " The reply has a digit outside 0.." + std::to_string(p - 3) + ".";
    digits.push_back(digit);
  }
  return cases::has_forbidden_pattern(p, digits) ? " The reply holds the forbidden pattern d c* d." : "";
}

}  // namespace

Fields split(std::string_view text, std::string_view separators) {
  Fields pieces;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    pieces.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return pieces;
}

std::string first_difference(const Request& request, std::string_view reply) {
  const std::string& name = request.operation->name;
  if (name == "status" || name == "compare" || name == "level")
    return "The reply differs: " + contrast(request.expected, reply);
  if (name == "decode") return differing_digit(characters(request.expected), characters(reply), "10^");
  if (name == "path") return differing_rank(split(request.expected, "."), split(reply, "."));

  const Fields expected = split(request.expected, ":");
  const Fields actual = split(reply, ":");
  if (expected.size() != actual.size()) return "The reply differs in its number of fields.";
  for (std::size_t i = 0; i + 1 < expected.size(); ++i) {
    if (expected[i] != actual[i])
      return (i == 0 ? "The sector differs: " : "The strip differs: ") + contrast(expected[i], actual[i]);
  }
  const Fields digits = split(actual.back(), ".");
  return differing_digit(split(expected.back(), "."), digits, "m_") + why_no_code(request.input.p, digits);
}

}  // namespace metallic::kit
