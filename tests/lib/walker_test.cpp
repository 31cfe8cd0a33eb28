#include "metallic/walker.hpp"

#include <gtest/gtest.h>

#include <random>

#include "metallic/arithmetic.hpp"
#include "metallic/text.hpp"

namespace metallic {
namespace {

TEST(Walker, FollowsCrossOnALongWalk) {
  std::mt19937_64 random(1);
  for (const Tiling tiling : {Tiling::q3, Tiling::q4}) {
    for (const std::int64_t p : {5, 6, 9}) {
      Tile tile = Tile::central(System(p));
      Walker walker(tiling, tile);
      for (int step = 0; step < 5000; ++step) {
        const auto any_side = static_cast<std::int64_t>(random() >> 1) % side_count(System(p), tiling) + 1;
        const std::int64_t side = random() % 3 == 0 ? 1 : any_side;
        const Crossing crossing = cross(tiling, tile, side);
        tile = crossing.tile;
        ASSERT_EQ(walker.step(side), crossing.side);
        ASSERT_TRUE(walker.tile() == tile) << to_string(tile);
      }
    }
  }
}

// With a step whose cost grew with the depth, this would take 10^12 operations.
TEST(Walker, CrossesADeepBorderAgainAndAgain) {
  const Tile start(7, ones(System(5), 1'000'000));
  Walker walker(Tiling::q3, start);
  for (int round = 0; round < 500'000; ++round) walker.step(walker.step(7));
  EXPECT_TRUE(walker.tile() == start);
  walker.step(7);
  EXPECT_TRUE(walker.tile() == neighbour(Tiling::q3, start, 7));
}

}  // namespace
}  // namespace metallic
