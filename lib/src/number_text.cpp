#include "metallic/number_text.hpp"

#include <cmath>

#include "growth.hpp"
#include "metallic/decimal.hpp"
#include "metallic/error.hpp"
#include "metallic/limits.hpp"
#include "metallic/text.hpp"
#include "split.hpp"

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

/// Without leading zeros, so empty for zero.
std::string_view significant_digits(std::string_view text) {
  if (!is_decimal(text)) throw Error("the number must be decimal and without a sign, not " + quote(text));
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
  require_decimal_length(static_cast<double>(text.size()), kMaxDecimalDigits);
  return text;
}

double decimals_per_digit(System system) { return bits_per_digit(system) * std::log10(2.0); }

}  // namespace

Number parse_number(std::string_view text) {
  Number number;
  // Boost's own parser would read a leading zero as octal.
  mpz_set_str(number.backend().data(), std::string("0").append(significant_digits(text)).c_str(), 10);
  return number;
}

Code code_of_decimal(System system, std::string_view decimal, std::size_t most_digits) {
  const auto decimals = static_cast<double>(significant_digits(decimal).size());
  require_code_length((decimals - 1) / decimals_per_digit(system) - 1, most_digits);
  Code code = encode(system, parse_number(decimal));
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
