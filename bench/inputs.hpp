#pragma once

#include <cstddef>
#include <random>
#include <string>

#include "metallic/arithmetic.hpp"

namespace metallic::bench {

inline constexpr std::size_t kMillion = 1'000'000;

inline std::string p_name(std::int64_t p) { return p == System::kLargestP ? "10^18" : std::to_string(p); }

inline Word random_word(System system, std::size_t length, std::uint64_t seed = 1) {
  std::mt19937_64 random(seed);
  std::uniform_int_distribution<Digit> digit(0, system.d());
  Digits digits(length);
  for (Digit& each : digits) each = digit(random);
  digits.back() = 1;
  return {system, std::move(digits)};
}

inline Code random_code(System system, std::size_t length, std::uint64_t seed = 1) {
  return normalize(random_word(system, length, seed));
}

/// `first`, then `middle` again and again, then `last`.
inline Word run_word(System system, std::size_t length, Digit first, Digit middle, Digit last) {
  Digits digits(length, middle);
  digits.back() = first;
  digits.front() = last;
  return {system, std::move(digits)};
}

}  // namespace metallic::bench
