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

/// Which son, counted from 1, is the black one. The paper's trees have it first.
struct Placement {
  std::int64_t under_black = 1;
  std::int64_t under_white = 1;

  constexpr std::int64_t under(Colour father) const {
    return father == Colour::black ? under_black : under_white;
  }
  constexpr Colour son_colour(Colour father, std::int64_t rank) const {
    return rank == under(father) ? Colour::black : Colour::white;
  }
  /// Whether nodes of both colours have a son of their rank.
  constexpr bool fits(std::int64_t p) const {
    return under_black >= 1 && under_black <= son_count(p, Colour::black) && under_white >= 1 &&
           under_white <= son_count(p, Colour::white);
  }

  bool operator==(const Placement&) const = default;
};

}  // namespace metallic::oracles
