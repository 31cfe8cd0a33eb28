#include "metallic/distance.hpp"

#include <gtest/gtest.h>

#include <queue>

#include "metallic/ball.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "metallic/walker.hpp"

namespace metallic {
namespace {

std::vector<std::size_t> breadth_first(const Ball& ball, const std::vector<Ball::Index>& rows,
                                       Ball::Index start) {
  std::vector<std::size_t> crossings(static_cast<std::size_t>(ball.size()), SIZE_MAX);
  crossings.data()[start] = 0;
  for (std::queue<Ball::Index> waiting({start}); !waiting.empty(); waiting.pop()) {
    for (Ball::Index side = 0; side < ball.sides(); ++side) {
      const Ball::Index next = rows.data()[waiting.front() * ball.sides() + side];
      if (next == Ball::kOutside || crossings.data()[next] != SIZE_MAX) continue;
      crossings.data()[next] = crossings.data()[waiting.front()] + 1;
      waiting.push(next);
    }
  }
  return crossings;
}

/// From the first sector's tiles to all. The search has a ring to spare, for ways that might lead outward.
void expect_shortest_ways(System system, Tiling tiling, std::int64_t radius) {
  const Ball searched(system, tiling, radius + 1);
  const auto rows = searched.adjacency();
  std::vector<Tile> tiles;
  for (Ball::Index index = 0; searched.distance(index) <= radius; ++index)
    tiles.push_back(searched.tile(index));
  for (const Tile& from : tiles) {
    if (from.sector() > 1) continue;
    const auto crossings = breadth_first(searched, rows, searched.index(from));
    for (Ball::Index to = 0; to < std::ssize(tiles); ++to) {
      const auto sides = route(tiling, from, tiles.data()[to]);
      Ball::Index at = searched.index(from);
      for (const std::int64_t side : sides)
        at = rows.at(static_cast<std::size_t>(std::int64_t{at} * searched.sides() + side - 1));
      ASSERT_EQ(at, to) << to_string(from) << " to " << to_string(tiles.data()[to]);
      ASSERT_EQ(sides.size(), crossings.data()[to]);
      ASSERT_EQ(distance(tiling, tiles.data()[to], from), sides.size());
    }
  }
}

TEST(Distance, AgreesWithBreadthFirstSearch) {
  for (const Tiling tiling : {Tiling::q3, Tiling::q4}) {
    expect_shortest_ways(System(5), tiling, 6);
    expect_shortest_ways(System(6), tiling, 4);
    expect_shortest_ways(System(9), tiling, 3);
  }
}

TEST(Distance, FollowsTheBorderOfASectorForAHundredThousandLevels) {
  constexpr std::size_t kLevels = 100'000;
  const System system(System::kLargestP);
  for (const Tiling tiling : {Tiling::q3, Tiling::q4}) {
    const Tile from(1, leftmost(Tree::white, system, kLevels));
    const Tile to(side_count(system, tiling), rightmost(Tree::white, system, kLevels / 2));
    const auto sides = route(tiling, from, to);
    EXPECT_EQ(sides.size(), kLevels / 2);
    Walker walker(tiling, from);
    for (const std::int64_t side : sides) walker.step(side);
    EXPECT_TRUE(walker.tile() == to);
  }
}

TEST(Distance, RefusesTilesOfAnotherTiling) {
  EXPECT_THROW(distance(Tiling::q4, Tile::central(System(5)), Tile::central(System(6))), Error);
  EXPECT_THROW(route(Tiling::q4, Tile::central(System(5)), parse_tile(System(5), "6:1")), Error);
}

}  // namespace
}  // namespace metallic
