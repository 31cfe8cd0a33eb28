#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace metallic {

/// A natural number as it was typed: `factor` times `base` to the power `exponent`.
struct Numeral {
  /// Decimal digits without leading zeros, so empty for zero.
  std::string factor;
  std::int64_t base = 10;
  std::int64_t exponent = 0;

  /// At most the number of its decimal digits, and less by at most 3.
  double least_decimals() const;
  /// Nothing if it does not fit.
  std::optional<std::int64_t> small_value() const;
};

/// `1000000`, `10^6`, `10**6`, `1e6`, `1e+06` or `2.5e3`; nothing for other text, or for a fraction.
std::optional<Numeral> read_numeral(std::string_view text);

/// Nothing if the decimal text does not fit.
std::optional<std::int64_t> small_value(std::string_view decimal);

}  // namespace metallic
