#include <algorithm>

#include "growth.hpp"
#include "halving.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/number.hpp"
#include "small_weights.hpp"
#include "unchecked.hpp"

namespace metallic {
namespace {

/// `high` from `place` on and `low` below, where the caller knows that no forbidden pattern spans the seam.
Code joined(const Code& high, const Code& low, std::size_t place) {
  Digits digits(place + high.size());
  std::copy(low.digits().begin(), low.digits().end(), digits.begin());
  std::copy(high.digits().begin(), high.digits().end(), digits.begin() + static_cast<std::ptrdiff_t>(place));
  return Unchecked::code(high.system(), std::move(digits));
}

/// The lowest `length` digits in reverse. That is a code, as the forbidden pattern reads the same both ways.
Code mirrored(const Code& code, std::size_t length) {
  Digits digits(length);
  std::copy_n(code.digits().begin(), std::min(length, code.size()), digits.rbegin());
  return Unchecked::code(code.system(), std::move(digits));
}

/// Needs a number below m_(2h), h being the place of the split. Quotient and remainder are then below m_h.
Code unfolded_code(const SmallWeights& small, const Halving& halving, std::size_t height,
                   const Number& number) {
  if (number < small[small.top()]) return small.encode(number.convert_to<std::int64_t>());
  const Halving::Split& split = halving.split(height);
  if (number < split.factor) return unfolded_code(small, halving, height - 1, number);
  Number quotient;
  Number remainder;
  divide_qr(number, split.factor, quotient, remainder);
  const Code high = unfolded_code(small, halving, height - 1, quotient);
  const Code low = unfolded_code(small, halving, height - 1, remainder);
  const Code mirror = mirrored(high, split.place - 1);
  // A pattern across the seam needs a high half that ends in d c*, and a low one of at least m_h - m_(h-1).
  // The mirror image of such a high half is at least m_(h-1) - m_(h-2), which leaves too little of a
  // remainder below L_h = m_h - m_(h-2). (A d at place h-1 has no image, but there the pattern would spell
  // m_(2h).) And a remainder below the mirror image is below m_(h-1).
  return low >= mirror ? joined(high, subtract(low, mirror), split.place)
                       : subtract(joined(high, low, split.place), mirror);
}

}  // namespace

Code encode(System system, const Number& number) {
  if (number < 0) throw Error("a negative number has no code");
  const auto bits = static_cast<double>(mpz_sizeinbase(number.backend().data(), 2));
  // One digit for rounding up, and one against the error of floating point.
  const std::size_t most_digits = static_cast<std::size_t>(bits / bits_per_digit(system)) + 2;
  const SmallWeights small(system);
  const Halving halving(system, most_digits, small.top());
  return unfolded_code(small, halving, halving.height(), number);
}

}  // namespace metallic
