#include "metallic/number.hpp"

#include <utility>

#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "unchecked.hpp"

namespace metallic {
namespace {

/// Horner's rule for a second-order recurrence: `shorter` is the value with every place lowered by one.
Number evaluate(System system, const Digits& digits) {
  Number value = 0;
  Number shorter = 0;
  for (std::size_t place = digits.size(); place-- > 0;) {
    shorter = std::exchange(value, value * system.q() - shorter + digits[place]);
  }
  return value;
}

}  // namespace

Number white_level_size(System system, std::size_t n) { return decode(place_value(system, n)); }

Number black_level_size(System system, std::size_t n) {
  return n == 0 ? Number(1) : white_level_size(system, n) - white_level_size(system, n - 1);
}

Number white_tree_size(System system, std::size_t n) {
  return decode(place_value(system, n)) + decode(ones(system, n));
}

Code encode(System system, const Number& number) {
  if (number < 0) throw Error("a negative number has no code");
  Number weight = 1;
  Number lower = 0;
  std::size_t length = 0;
  for (; weight <= number; ++length) lower = std::exchange(weight, weight * system.q() - lower);

  Digits digits(length);
  Number rest = number;
  Number digit;
  for (std::size_t place = length; place-- > 0;) {
    weight = std::exchange(lower, lower * system.q() - weight);
    divide_qr(rest, weight, digit, rest);
    digits[place] = digit.convert_to<Digit>();
  }
  return Unchecked::code(system, std::move(digits));
}

Number decode(const Word& word) { return evaluate(word.system(), word.digits()); }

Number decode(const Code& code) { return evaluate(code.system(), code.digits()); }

}  // namespace metallic
