#include "metallic/number_text.hpp"

#include <cmath>

#include "growth.hpp"
#include "metallic/decimal.hpp"
#include "metallic/error.hpp"
#include "metallic/limits.hpp"
#include "metallic/text.hpp"
#include "numeral.hpp"

namespace metallic {
namespace {

void require_decimal_length(double length, std::size_t limit) {
  if (length > static_cast<double>(limit)) {
    throw Error("the number is beyond the limit of " + std::to_string(limit) + " decimal digits");
  }
}

void require_code_length(double length, std::size_t limit) {
  if (length > static_cast<double>(limit))
    throw Error("the number's code is beyond the limit of " + std::to_string(limit) + " digits");
}

Numeral numeral_within_limit(std::string_view text) {
  auto numeral = read_numeral(text);
  if (!numeral) throw Error("the number must be decimal and without a sign, not " + quote(text));
  require_decimal_length(numeral->least_decimals(), kMaxDecimalDigits);
  return std::move(*numeral);
}

Number number_of(const Numeral& numeral) {
  Number number;
  // Boost's own parser would read a leading zero as octal.
  if (!numeral.factor.empty()) mpz_set_str(number.backend().data(), numeral.factor.c_str(), 10);
  if (numeral.exponent == 0) return number;
  number *= pow(Number(numeral.base), static_cast<unsigned>(numeral.exponent));
  // Only at the very limit does the estimate leave a doubt.
  if (numeral.least_decimals() + 3 > kMaxDecimalDigits &&
      number >= pow(Number(10), unsigned{kMaxDecimalDigits}))
    require_decimal_length(kMaxDecimalDigits + 1, kMaxDecimalDigits);
  return number;
}

double decimals_per_digit(System system) { return bits_per_digit(system) * std::log10(2.0); }

}  // namespace

Number parse_number(std::string_view text) { return number_of(numeral_within_limit(text)); }

Code code_of_decimal(System system, std::string_view decimal, std::size_t most_digits) {
  const Numeral numeral = numeral_within_limit(decimal);
  require_code_length((numeral.least_decimals() - 1) / decimals_per_digit(system) - 1, most_digits);
  Code code = encode(system, number_of(numeral));
  require_code_length(static_cast<double>(code.size()), most_digits);
  return code;
}

std::string decimal_of_word(const Word& word, std::size_t most_decimals) {
  require_decimal_length((static_cast<double>(word.digits().size()) - 1) * decimals_per_digit(word.system()),
                         most_decimals);
  std::string decimal = decode(word).str();
  require_decimal_length(static_cast<double>(decimal.size()), most_decimals);
  return decimal;
}

}  // namespace metallic
