#pragma once

#include <cstdint>

#include "metallic/oracles/basics.hpp"
#include "metallic/oracles/number.hpp"

// Codes from the recurrence alone: nothing here knows of a forbidden pattern.
namespace metallic::oracles {

/// m_n from m_(-1) = 0, m_0 = 1 and m_(n+2) = (p-2) m_(n+1) - m_n. Needs n >= -1.
Number weight(std::int64_t p, std::int64_t n);

/// The sum of digits[i] m_i. The digits may be any integers.
Number value_of(std::int64_t p, const Digits& digits);

/// Takes the largest weight that fits, as often as it fits, and so on. Needs number >= 0.
Digits greedy_code(std::int64_t p, const Number& number);

}  // namespace metallic::oracles
