#pragma once

#include <cstdint>
#include <vector>

namespace metallic::oracles {

/// Indexed by place, so the least significant digit comes first. Zero has no digits.
using Digits = std::vector<std::int64_t>;

/// Son ranks from the root down, each counted from 1.
using Path = std::vector<std::int64_t>;

/// The status of a node. A tree is named after the colour of its root.
enum class Colour { black, white };

/// The rewriting rules: B -> B W^(p-4) and W -> B W^(p-3).
constexpr std::int64_t son_count(std::int64_t p, Colour node) {
  return node == Colour::black ? p - 3 : p - 2;
}
constexpr Colour son_colour(std::int64_t rank) { return rank == 1 ? Colour::black : Colour::white; }

}  // namespace metallic::oracles
