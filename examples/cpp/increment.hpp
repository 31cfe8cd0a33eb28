#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

// The algorithm that the C++ examples put to the test, right and wrong.
namespace example {

/// Least significant first; zero has none.
using Digits = std::vector<std::int64_t>;

/// A code that ends in d c^k rolls over to zeros, as 999 does in decimal.
template <class Counter>
Digits increment_counting_with(std::int64_t p, Digits digits) {
  const auto run = std::find_if(digits.begin(), digits.end(), [&](auto digit) { return digit != p - 4; });
  const bool rolls_over = run != digits.end() && *run == p - 3;
  const auto zeros = static_cast<Counter>(rolls_over ? run - digits.begin() + 1 : 0);
  std::fill_n(digits.begin(), zeros, 0);
  if (zeros == digits.size()) digits.push_back(0);
  ++digits[zeros];
  return digits;
}

inline Digits increment(std::int64_t p, const Digits& digits) {
  return increment_counting_with<std::size_t>(p, digits);
}

/// The mistake: it counts places in a byte, which is too small only for a carry through 256 digits.
inline Digits buggy_increment(std::int64_t p, const Digits& digits) {
  return increment_counting_with<std::uint8_t>(p, digits);
}

}  // namespace example
