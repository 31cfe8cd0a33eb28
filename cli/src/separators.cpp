#include "separators.hpp"

#include <algorithm>
#include <string_view>

namespace metallic::cli {
namespace {

constexpr std::string_view kDecimalDigits = "0123456789";
constexpr std::size_t kGroup = 3;

/// Whether the mark at `at` stands between a digit and exactly three digits.
bool opens_a_group(const std::string& text, std::size_t at) {
  const std::size_t end = std::min(text.find_first_not_of(kDecimalDigits, at + 1), text.size());
  return at > 0 && kDecimalDigits.find(text[at - 1]) != std::string_view::npos && end == at + 1 + kGroup;
}

}  // namespace

std::string without_separators(const std::string& number) {
  const std::size_t first = number.find_first_of(",_'");
  if (first > kGroup) return number;
  std::string digits = number.substr(0, first);
  for (std::size_t at = first; at < number.size(); at += kGroup + 1) {
    if (number[at] != number[first] || !opens_a_group(number, at)) return number;
    digits += number.substr(at + 1, kGroup);
  }
  return digits;
}

std::optional<std::string> list_probably_meant(const std::string& list) {
  // `5,100` is an ordinary list; nobody pads a number of a list with zeros, though.
  std::string meant;
  for (std::size_t at = 0; at < list.size(); ++at) {
    if (list[at] != ',' || !opens_a_group(list, at) || list[at + 1] != '0') meant += list[at];
  }
  return meant == list ? std::nullopt : std::optional(meant);
}

}  // namespace metallic::cli
