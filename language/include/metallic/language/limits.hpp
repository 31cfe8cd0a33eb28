#pragma once

#include <cstddef>

// A text past one of these is refused with `Error`.
namespace metallic::language {

inline constexpr std::size_t kMaxFormulaBytes = 1 << 20;
/// Of one formula or declaration, counting the symbols of a definition at each use.
inline constexpr std::size_t kMaxSymbols = 20'000;
inline constexpr int kMaxNesting = 100;
inline constexpr std::size_t kMaxLiteralDigits = 100'000;
inline constexpr std::size_t kMaxPatternBytes = 1000;
inline constexpr long kMaxPatternDigit = 1'000'000'000;

}  // namespace metallic::language
