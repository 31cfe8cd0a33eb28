#include <gtest/gtest.h>

#include <random>
#include <set>
#include <stdexcept>

#include "metallic/oracles/tiling.hpp"

namespace metallic::oracles {
namespace {

void expect_breadth_first_distances(const Tiling& tiling, const Tile& start, std::int64_t radius) {
  std::set<std::pair<std::int64_t, Path>> seen{{start.sector, start.path}};
  std::vector<Tile> ring{start};
  for (std::int64_t crossings = 0; crossings <= radius; ++crossings) {
    std::vector<Tile> next;
    for (const Tile& tile : ring) {
      ASSERT_EQ(tiling.distance(start, tile), crossings);
      ASSERT_EQ(tiling.follow(tile, tiling.route(tile, start)), start);
      ASSERT_EQ(tiling.distance(tile, start), crossings);
      for (std::int64_t side = 1; crossings < radius && side <= tiling.side_count(); ++side) {
        Tile behind = tiling.follow(tile, {side});
        if (seen.emplace(behind.sector, behind.path).second) next.push_back(std::move(behind));
      }
    }
    ring = std::move(next);
  }
}

/// Long runs of one rank keep a tile near a border.
Tile tile_of_runs(std::int64_t p, std::mt19937_64& random) {
  Tile tile{1};
  Colour colour = Colour::white;
  for (auto runs = random() % 4; runs > 0; --runs) {
    const auto rank = static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(p - 2)) + 1;
    for (auto levels = 1 + random() % 5; levels > 0; --levels) {
      tile.path.push_back(std::min(rank, son_count(p, colour)));
      colour = son_colour(tile.path.back());
    }
  }
  return tile;
}

TEST(Distance, AgreesWithBreadthFirstSearch) {
  std::mt19937_64 random(1);
  for (const int q : {3, 4}) {
    for (const std::int64_t p : {5, 6, 7}) {
      const Tiling tiling(p, q);
      expect_breadth_first_distances(tiling, {}, 4);
      for (int start = 0; start < 12; ++start)
        expect_breadth_first_distances(tiling, tile_of_runs(p, random), 11 - p);
    }
  }
}

TEST(Distance, SeesNeighboursAcrossTheBorderOfASectorAtAnyDepth) {
  for (const int q : {3, 4}) {
    const Tiling tiling(1'000'000'000'000'000'000, q);
    const Tile first{1, Path(50'000, 1)};
    const Tile behind = tiling.follow(first, {2});
    EXPECT_EQ(behind.sector, tiling.side_count());
    EXPECT_EQ(tiling.distance(first, behind), 1);
  }
}

TEST(Distance, AWalkNeedsSidesThatExist) { EXPECT_THROW(Tiling(5, 4).follow({}, {1, 6}), std::logic_error); }

}  // namespace
}  // namespace metallic::oracles
