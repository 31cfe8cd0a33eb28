#pragma once

#include "metallic/cases/choices.hpp"
#include "metallic/oracles/basics.hpp"

namespace metallic::cases {

using oracles::Digits;

/// A number in `low..high` that is as likely to have few bits as many, counted from either end.
std::int64_t draw_spread(std::int64_t low, std::int64_t high, Choices& choices);

/// Digits in 0..p-3, often with forbidden patterns or nearly so.
Digits draw_word(std::int64_t p, std::int64_t max_length, Choices& choices);
Digits draw_code(std::int64_t p, std::int64_t max_length, Choices& choices);
/// A code that is close to `other`, or whose sum or difference with it is a landmark.
Digits draw_partner(std::int64_t p, const Digits& other, Choices& choices);

}  // namespace metallic::cases
