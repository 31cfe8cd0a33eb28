#include "numeral.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "split.hpp"

namespace metallic {
namespace {

constexpr std::int64_t kLargestInteger = std::numeric_limits<std::int64_t>::max();

std::string without_leading_zeros(std::string_view digits) {
  return std::string(digits.substr(std::min(digits.find_first_not_of('0'), digits.size())));
}

/// An exponent that does not fit is beyond every limit, just as the largest that does.
std::int64_t exponent_of(std::string_view decimal) { return small_value(decimal).value_or(kLargestInteger); }

std::optional<Numeral> read_power(std::string_view base_text, std::string_view exponent_text) {
  if (!is_decimal(base_text) || !is_decimal(exponent_text)) return {};
  const auto base = small_value(base_text);
  const std::int64_t exponent = exponent_of(exponent_text);
  if (!base || (*base == 0 && exponent == 0)) return {};
  if (*base <= 1) return Numeral{without_leading_zeros(base_text)};
  return Numeral{"1", *base, exponent};
}

std::optional<Numeral> read_scientific(std::string_view mantissa, std::string_view exponent_text) {
  if (exponent_text.starts_with('+')) exponent_text.remove_prefix(1);
  const std::size_t point = mantissa.find('.');
  const std::string_view whole = mantissa.substr(0, point);
  std::string_view fraction = point == std::string_view::npos ? "0" : mantissa.substr(point + 1);
  if (!is_decimal(whole) || !is_decimal(fraction) || !is_decimal(exponent_text)) return {};
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  const std::int64_t exponent = exponent_of(exponent_text) - std::ssize(fraction);
  if (exponent < 0) return {};
  std::string factor = without_leading_zeros(std::string(whole).append(fraction));
  if (factor.empty()) return Numeral{};
  return Numeral{std::move(factor), 10, exponent};
}

}  // namespace

double Numeral::least_decimals() const {
  if (exponent == 0) return static_cast<double>(factor.size());
  return static_cast<double>(factor.size()) - 1 +
         static_cast<double>(exponent) * std::log10(static_cast<double>(base));
}

std::optional<std::int64_t> Numeral::small_value() const {
  if (factor.empty()) return 0;
  auto value = metallic::small_value(factor);
  for (std::int64_t done = 0; value && done < exponent; ++done) {
    if (*value > kLargestInteger / base) return {};
    *value *= base;
  }
  return value;
}

std::optional<Numeral> read_numeral(std::string_view text) {
  if (is_decimal(text)) return Numeral{without_leading_zeros(text)};
  const std::size_t mark = text.find_first_of("^*eE");
  if (mark == std::string_view::npos) return {};
  const std::string_view before = text.substr(0, mark);
  if (text[mark] == '^') return read_power(before, text.substr(mark + 1));
  if (text[mark] != '*') return read_scientific(before, text.substr(mark + 1));
  if (text.substr(mark).starts_with("**")) return read_power(before, text.substr(mark + 2));
  return {};
}

std::optional<std::int64_t> small_value(std::string_view decimal) {
  std::int64_t value = 0;
  if (std::from_chars(decimal.data(), decimal.data() + decimal.size(), value).ec != std::errc()) return {};
  return value;
}

}  // namespace metallic
