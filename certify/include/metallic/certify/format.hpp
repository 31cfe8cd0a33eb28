#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

// What a writer of certificates must agree on with the checker.
namespace metallic::certify {

inline constexpr std::string_view kHeading = "metallic certificate";
inline constexpr int kVersion = 1;

inline constexpr std::size_t kMaxBytes = std::size_t{64} << 20;
/// Of a tree or a term, and of the tests on the way through several trees.
inline constexpr std::size_t kMaxDepth = 3000;
inline constexpr std::size_t kMostTracks = 16;
inline constexpr std::size_t kMostParameters = 4;

/// In the order of `language::Expression::Kind`.
inline constexpr std::array<std::string_view, 12> kOperators{"number", "variable", "+",  "-",   "*",   "mod",
                                                             "if",     "=",        "<=", "not", "and", "or"};

/// The line that ends a certificate after `body`. It tells of damage; no proof rests on it.
std::string last_line(std::string_view body);

}  // namespace metallic::certify
