#include "metallic/ball.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic {
namespace {

void expect_rows_of_neighbours(const Ball& ball) {
  const std::vector<Ball::Index> adjacency = ball.adjacency();
  ASSERT_EQ(std::ssize(adjacency), ball.size() * ball.sides());
  std::vector<Ball::Index> row(static_cast<std::size_t>(ball.sides()));
  auto entry = adjacency.begin();
  for (Ball::Index index = 0; index < ball.size(); ++index) {
    const Tile tile = ball.tile(index);
    ASSERT_EQ(ball.index(tile), index);
    ball.fill(index, row);
    ASSERT_TRUE(std::equal(row.begin(), row.end(), entry)) << to_string(tile);
    for (Ball::Index side = 1; side <= ball.sides(); ++side)
      ASSERT_EQ(*entry++, ball.index(neighbour(ball.tiling(), tile, side))) << to_string(tile) << " " << side;
  }
}

TEST(Ball, RowsHoldTheNeighbours) {
  for (const Tiling tiling : {Tiling::q3, Tiling::q4}) {
    for (int radius = 0; radius <= 7; ++radius) expect_rows_of_neighbours(Ball(System(5), tiling, radius));
    expect_rows_of_neighbours(Ball(System(6), tiling, 5));
    expect_rows_of_neighbours(Ball(System(13), tiling, 3));
  }
}

TEST(Ball, KnowsItsSizeWithoutBuildingAnything) {
  EXPECT_EQ(Ball(System(5), Tiling::q4, 14).size(), 2'571'141);
  EXPECT_EQ(Ball(System(5), Tiling::q3, 14).size(), 3'599'597);
}

TEST(Ball, RefusesWhatCannotFit) {
  EXPECT_NO_THROW(Ball(System(5), Tiling::q4, 18));
  EXPECT_THROW(Ball(System(5), Tiling::q4, 19), Error);
  EXPECT_THROW(Ball(System(5), Tiling::q4, INT64_MAX), Error);
  EXPECT_THROW(Ball(System(System::kLargestP), Tiling::q3, 0), Error);
}

}  // namespace
}  // namespace metallic
