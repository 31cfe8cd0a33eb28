#pragma once

#include <cstddef>

namespace metallic {

/// The longest code that is read, or built from a length such as the k of m_k.
inline constexpr std::size_t kMaxDigits = 10'000'000;

}  // namespace metallic
