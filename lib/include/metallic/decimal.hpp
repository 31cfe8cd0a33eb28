#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "metallic/code.hpp"
#include "metallic/limits.hpp"

// The protocol's encode and decode, its only requests that take more than linear time. By default each writes
// only what the other can read. A result that is sure to be too long is refused, with `Error`, before the
// work.
namespace metallic {

/// The longest decimal number that is read. It admits a million digits of a code at every p.
/// `encode` and `decode` themselves have no limit.
inline constexpr std::size_t kMaxDecimalDigits = 20'000'000;

Code code_of_decimal(System system, std::string_view decimal, std::size_t most_digits = kMaxDigits);
std::string decimal_of_word(const Word& word, std::size_t most_decimals = kMaxDecimalDigits);

}  // namespace metallic
