#include <algorithm>
#include <bit>
#include <span>

#include "halving.hpp"
#include "metallic/number.hpp"

namespace metallic {
namespace {

/// A digit with mirror images laid over it: at worst, the sum of all the digits.
using Wide = unsigned __int128;

/// Horner's rule for a second-order recurrence: `shorter` is the value with every place lowered by one.
Number short_value(System system, std::span<const Wide> digits) {
  Wide value = 0;
  Wide shorter = 0;
  for (std::size_t place = digits.size(); place-- > 0;) {
    shorter = std::exchange(value, value * static_cast<std::uint64_t>(system.q()) - shorter + digits[place]);
  }
  Number number;
  mpz_import(number.backend().data(), 1, 1, sizeof value, 0, 0, &value);
  return number;
}

Number folded_value(System system, const Halving& halving, std::size_t height, std::span<Wide> digits) {
  if (height == 0) return short_value(system, digits);
  const Halving::Split& split = halving.split(height);
  if (digits.size() <= split.place) return folded_value(system, halving, height - 1, digits);
  const auto low = digits.first(split.place);
  const auto high = digits.subspan(split.place);
  for (std::size_t i = 0; i < std::min(high.size(), low.size() - 1); ++i) low[low.size() - 2 - i] += high[i];
  Number value = folded_value(system, halving, height - 1, high) * split.factor;
  value += folded_value(system, halving, height - 1, low);
  return value;
}

Number value_of_digits(System system, const Digits& digits) {
  // A piece of n places is worth less than (the sum of its digits) q^(n-1) < digits.size() q^n.
  const auto spare_bits = static_cast<std::size_t>(128 - std::bit_width(digits.size()));
  const std::size_t longest_piece = spare_bits / std::bit_width(static_cast<std::uint64_t>(system.q()));
  const Halving halving(system, digits.size(), longest_piece);
  std::vector<Wide> wide(digits.begin(), digits.end());
  return folded_value(system, halving, halving.height(), wide);
}

}  // namespace

Number decode(const Word& word) { return value_of_digits(word.system(), word.digits()); }

Number decode(const Code& code) { return value_of_digits(code.system(), code.digits()); }

}  // namespace metallic
