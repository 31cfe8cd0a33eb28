#pragma once

#include <cstddef>

namespace metallic {

/// The longest decimal number that is read, or that the protocol writes. It admits a million digits of
/// a code at every p. `encode` and `decode` themselves have no limit.
inline constexpr std::size_t kMaxDecimalDigits = 20'000'000;

}  // namespace metallic
