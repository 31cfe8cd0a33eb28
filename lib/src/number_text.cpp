#include "metallic/number_text.hpp"

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "split.hpp"

namespace metallic {

Number parse_number(std::string_view text) {
  if (!is_decimal(text)) throw Error("the number must be decimal and without a sign, not " + quote(text));
  Number number;
  // Boost's own parser would read a leading zero as octal.
  mpz_set_str(number.backend().data(), std::string(text).c_str(), 10);
  return number;
}

}  // namespace metallic
