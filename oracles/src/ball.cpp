#include "metallic/oracles/ball.hpp"

#include <stdexcept>

namespace metallic::oracles {

Ball::Ball(std::int64_t sides, int q, std::size_t radius) : polygon_(sides, q, radius + 1) {
  add({polygon_.central(), 0});
  for (std::size_t tile = 0; tile < size() && distance(tile) < radius; ++tile) {
    for (std::int64_t side = 1; side <= sides; ++side) {
      Motion copy = polygon_.behind(tiles_[tile].copy, side);
      if (!find(copy)) add({std::move(copy), distance(tile) + 1});
    }
  }
}

Ball::Square Ball::square_of(const Motion& copy) const {
  const auto square = polygon_.square_of(copy);
  if (abs(square.first) + abs(square.second) > Number(1) << 62)
    throw std::logic_error("a tile is too far out");
  return {square.first.convert_to<std::int64_t>(), square.second.convert_to<std::int64_t>()};
}

void Ball::add(Found tile) {
  if (size() == kMostTiles) throw std::logic_error("the ball is too large");
  by_square_.emplace(square_of(tile.copy), size());
  tiles_.push_back(std::move(tile));
}

// Rounding can move a centre into the next square, while another tile's centre is further away than that.
std::optional<std::size_t> Ball::find(const Motion& copy) const {
  const Square square = square_of(copy);
  for (std::int64_t x = square.first - 1; x <= square.first + 1; ++x) {
    const auto near = by_square_.lower_bound({x, square.second - 1});
    if (near == by_square_.end() || near->first > Square{x, square.second + 1}) continue;
    if (!polygon_.same_tile(copy, tiles_[near->second].copy)) throw std::logic_error("two tiles overlap");
    return near->second;
  }
  return {};
}

}  // namespace metallic::oracles
