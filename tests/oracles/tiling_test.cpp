#include "metallic/oracles/tiling.hpp"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "metallic/oracles/ball.hpp"
#include "metallic/oracles/enumerated_tree.hpp"
#include "metallic/oracles/strips.hpp"

namespace metallic::oracles {
namespace {

constexpr std::int64_t kHugeP = 1'000'000'000'000'000'000;

std::vector<Tile> tiles_within(const Tiling& tiling, std::size_t radius) {
  std::vector<Tile> tiles{{}};
  const EnumeratedTree tree(tiling.p(), Colour::white, 1000);
  for (std::size_t node = 1; tree.path_to(node).size() < radius; ++node) {
    for (std::int64_t sector = 1; sector <= tiling.side_count(); ++sector)
      tiles.push_back({sector, tree.path_to(node)});
  }
  return tiles;
}

bool polygons_confirm(const Tiling& tiling, const Polygon& polygon, const Motion& copy, std::int64_t side,
                      const Crossing& crossing) {
  return polygon.same_tile_and_sides(
      polygon.behind(copy, side),
      polygon.facing(polygon.walk(tiling.sides_to(crossing.tile)), crossing.side));
}

void expect_agreement_with_ball(const Tiling& tiling, std::size_t radius) {
  const Ball ball(tiling.side_count(), tiling.q(), radius);
  const Polygon& polygon = ball.polygon();
  std::set<std::size_t> covered;
  for (const Tile& tile : tiles_within(tiling, radius)) {
    const Motion copy = polygon.walk(tiling.sides_to(tile));
    const std::size_t number = ball.find(copy).value();
    ASSERT_TRUE(covered.insert(number).second);
    ASSERT_EQ(ball.distance(number), tiling.sides_to(tile).size());
    for (std::int64_t side = 1; side <= tiling.side_count(); ++side) {
      const Crossing crossing = tiling.cross(tile, side);
      ASSERT_TRUE(polygons_confirm(tiling, polygon, copy, side, crossing));
      ASSERT_EQ(ball.find(polygon.behind(copy, side)).has_value(), crossing.tile.path.size() < radius);
    }
  }
  EXPECT_EQ(covered.size(), ball.size());
}

/// The sides next to the father's and the ends of the row of sons.
void expect_agreement_with_polygons(const Tiling& tiling, const Tile& tile) {
  const std::int64_t last = tiling.side_count();
  const Polygon polygon(last, tiling.q(), tile.path.size() + 2);
  const Motion copy = polygon.walk(tiling.sides_to(tile));
  for (const std::int64_t side : std::set<std::int64_t>{1, 2, 3, 4, last - 2, last - 1, last})
    ASSERT_TRUE(polygons_confirm(tiling, polygon, copy, side, tiling.cross(tile, side))) << side;
}

TEST(Ball, HasTheKnownSizesOfThePentagridAndTheHeptagrid) {
  EXPECT_EQ(Ball(5, 4, 4).size(), 1U + 5 + 15 + 40 + 105);
  EXPECT_EQ(Ball(7, 3, 4).size(), 1U + 7 + 21 + 56 + 147);
}

TEST(Polygon, ClosesRoundAVertexAfterExactlyQCrossings) {
  for (const std::int64_t sides : {std::int64_t{7}, std::int64_t{200'000'000}, kHugeP}) {
    for (const int q : {3, 4}) {
      const Polygon polygon(sides, q, 4);
      Motion copy = polygon.central();
      for (int crossings = 1; crossings <= q; ++crossings) {
        copy = polygon.behind(copy, 2);
        EXPECT_EQ(polygon.same_tile_and_sides(copy, polygon.central()), crossings == q);
      }
      EXPECT_TRUE(polygon.same_tile(polygon.facing(copy, 2), copy));
      EXPECT_FALSE(polygon.same_tile_and_sides(polygon.facing(copy, 2), copy));
    }
  }
}

TEST(Polygon, TellsTheTwoHalfPlanesOfASideApart) {
  const Polygon polygon(5, 4, 3);
  EXPECT_FALSE(polygon.same_half_plane(polygon.walk({1, 3}), polygon.central(), 1));
  EXPECT_TRUE(polygon.same_half_plane(polygon.walk({1, 3}), polygon.central(), 2));
  EXPECT_FALSE(polygon.same_half_plane(polygon.walk({1, 5}), polygon.central(), 2));
}

TEST(Polygon, HasItsCentreToTheLeftOfALineThatRunsCounterclockwise) {
  const Polygon polygon(7, 3, 4);
  const Motion first = polygon.central();
  const Motion second = polygon.facing(first, 2);
  EXPECT_TRUE(polygon.left_of_middles(first, first, second));
  EXPECT_FALSE(polygon.left_of_middles(first, second, first));
  EXPECT_FALSE(polygon.left_of_middles(polygon.walk({1}), first, second));
}

TEST(Polygon, RefusesToDecideWithoutAMargin) {
  const Polygon polygon(5, 4, 1);
  Motion nudged = polygon.central();
  nudged.b.re = nudged.a.re >> 20;
  EXPECT_THROW(polygon.same_tile(nudged, polygon.central()), std::logic_error);
}

TEST(Tiling, AgreesWithWholeBalls) {
  for (const int q : {3, 4}) {
    expect_agreement_with_ball({5, q}, 6);
    expect_agreement_with_ball({6, q}, 4);
    expect_agreement_with_ball({7, q}, 4);
    expect_agreement_with_ball({13, q}, 2);
  }
}

TEST(Tiling, AgreesWithPolygonsFarDownBordersAndSeams) {
  for (const std::int64_t p : {std::int64_t{5}, std::int64_t{6}, std::int64_t{1000}, kHugeP}) {
    const std::size_t depth = p == kHugeP ? 40 : 300;
    for (const int q : {3, 4}) {
      const Tiling tiling(p, q);
      for (const std::int64_t rank : {std::int64_t{1}, p - 3, p - 2}) {
        Path path(depth, rank);
        expect_agreement_with_polygons(tiling, {rank == 1 ? 1 : tiling.side_count(), path});
        path[2] = 2;
        expect_agreement_with_polygons(tiling, {2, path});
      }
    }
  }
}

TEST(Tiling, AgreesWithPolygonsOnRandomPaths) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 200; ++round) {
    const auto below = [&](std::int64_t end) { return static_cast<std::int64_t>(random() >> 1) % end; };
    const Tiling tiling(5 + below(round % 10 == 0 ? kHugeP - 4 : 4), 3 + static_cast<int>(below(2)));
    Tile tile{1 + below(tiling.side_count())};
    for (Colour colour = Colour::white; below(8) > 0; colour = son_colour(tile.path.back()))
      tile.path.push_back(1 + below(son_count(tiling.p(), colour)));
    expect_agreement_with_polygons(tiling, tile);
  }
}

TEST(Tiling, CrossesTheLastBorderOnLevelOneHundredThousand) {
  const Tiling tiling(kHugeP, 3);
  const Crossing crossing = tiling.cross({kHugeP + 2, Path(100'000, kHugeP - 2)}, kHugeP + 2);
  EXPECT_EQ(crossing.tile, (Tile{1, Path(100'000, 1)}));
  EXPECT_EQ(crossing.side, 3);
}

TEST(Tiling, RefusesWhatDoesNotExist) {
  const Tiling tiling(5, 4);
  EXPECT_THROW(Tiling(5, 5), std::logic_error);
  EXPECT_THROW(tiling.cross({6}, 1), std::logic_error);
  EXPECT_THROW(tiling.cross({1}, 6), std::logic_error);
  EXPECT_THROW(tiling.cross({1, {1, 3}}, 1), std::logic_error);
}

TEST(Strips, SplitAPathWhereItLeavesTheRightmostBranch) {
  const Tile tile{3, {5, 5, 4, 5}};
  EXPECT_EQ(to_strip(7, tile), (StripTile{3, 2, {4, 5}}));
  EXPECT_EQ(from_strip(7, to_strip(7, tile)), tile);
  EXPECT_EQ(to_strip(7, {3, {5}}), (StripTile{3, 1, {}}));
}

}  // namespace
}  // namespace metallic::oracles
