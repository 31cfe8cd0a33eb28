#pragma once

#include <cmath>

#include "metallic/system.hpp"

namespace metallic {

/// The logarithm of the root x > 1 of x^2 = q x - 1, for which x^n <= m_n < x^(n+1).
inline double bits_per_digit(System system) {
  const auto q = static_cast<double>(system.q());
  return std::log2((q + std::sqrt(q * q - 4)) / 2);
}

}  // namespace metallic
