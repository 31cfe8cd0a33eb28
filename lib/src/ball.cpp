#include "metallic/ball.hpp"

#include <string>
#include <utility>

#include "metallic/error.hpp"
#include "metallic/tree.hpp"
#include "sides.hpp"
#include "small_weights.hpp"

namespace metallic {

Ball::Ball(System system, Tiling tiling, std::int64_t radius) : system_(system), tiling_(tiling) {
  const std::int64_t sides = side_count(system, tiling);
  if (radius < 0) throw Error("the radius must not be negative");
  if (sides > kMaxSides) {
    throw Error("the tiles of " + symbol_of(system, tiling) + " are beyond a ball's limit of " +
                std::to_string(kMaxSides) + " sides");
  }
  sides_ = static_cast<Index>(sides);
  for (std::int64_t ring_size = sides, inner_size = 0; this->radius() < radius;) {
    if (size() + ring_size > kMaxEntries / sides) {
      throw Error("a ball of radius " + std::to_string(radius) + " in " + symbol_of(system, tiling) +
                  " is beyond the limit of " + std::to_string(kMaxEntries) +
                  " entries (tiles times sides); the largest radius is " + std::to_string(this->radius()));
    }
    rings_.push_back({size(), static_cast<Index>(size() + ring_size)});
    inner_size = std::exchange(ring_size, ring_size * system.q() - inner_size);
  }
}

Ball::Index Ball::distance(Index index) const {
  if (index < 0 || index >= size()) {
    throw Error("index " + std::to_string(index) + " is out of range: the ball has tiles 0 to " +
                std::to_string(size() - 1));
  }
  std::size_t ring = rings_.size() - 1;
  while (index < rings_[ring].begin) --ring;
  return static_cast<Index>(ring);
}

Tile Ball::tile(Index index) const {
  if (index == 0) return Tile::central(system_);
  const Ring ring = rings_[static_cast<std::size_t>(distance(index))];
  const Index width = ring.size() / sides_;
  const Index nodes_above = (ring.begin - 1) / sides_;
  const Index offset = index - ring.begin;
  return {offset / width + 1, SmallWeights(system_).encode(nodes_above + offset % width + 1)};
}

Ball::Index Ball::index(const Tile& tile) const {
  require_same(system_, tile.system());
  require_sector(system_, tiling_, tile.sector());
  if (tile.is_central()) return 0;
  const std::size_t distance = level(Tree::white, tile.code()) + 1;
  if (distance >= rings_.size()) return kOutside;
  const Ring ring = rings_[distance];
  const Index nodes_above = (ring.begin - 1) / sides_;
  const std::int64_t offset = SmallWeights(system_).decode(tile.code()) - nodes_above - 1;
  return static_cast<Index>(ring.begin + (tile.sector() - 1) * (ring.size() / sides_) + offset);
}

}  // namespace metallic
