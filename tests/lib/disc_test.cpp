#include "metallic/disc.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "metallic/ball.hpp"
#include "metallic/error.hpp"
#include "metallic/tree.hpp"

namespace metallic {
namespace {

template <class Call>
bool is_refused(const Call& call) {
  try {
    call();
  } catch (const Error&) {
    return true;
  }
  return false;
}

TEST(Disc, NeighboursKeepTheirDistanceUpToTheLastRadiusThatIsAllowed) {
  for (const char* name : {"5,4", "7,3", "12,4", "1000,3"}) {
    const TilingSymbol symbol = parse_tiling_symbol(name);
    const Disc disc(symbol.system, symbol.tiling);
    const std::int64_t sides = side_count(symbol.system, symbol.tiling);
    const double step = 2 * std::atanh(std::abs(disc.centre(Tile(1, Code(symbol.system, {1})))));
    // Straight on, which leads out fastest.
    Tile tile = Tile::central(symbol.system);
    std::size_t radius = 0;
    for (; !is_refused([&] { disc.require_precision(radius + 1); }); ++radius) {
      const DiscPoint z = disc.centre(tile);
      tile =
          neighbour(symbol.tiling, tile, sides / 2 + 1 + static_cast<std::int64_t>(radius) % 2 * (sides % 2));
      const DiscPoint w = disc.centre(tile);
      const double half = std::asinh(std::abs(z - w) / std::sqrt((1 - std::norm(z)) * (1 - std::norm(w))));
      EXPECT_NEAR(2 * half, step, 0.01) << name << " at radius " << radius;
    }
    EXPECT_GE(radius, 2U);
    EXPECT_THROW(disc.centre(neighbour(symbol.tiling, tile, 4)), Error);
  }
}

TEST(Disc, EveryBallWithinItsLimitsHasCoordinates) {
  for (const Tiling tiling : {Tiling::q3, Tiling::q4}) {
    std::int64_t radius = 20;
    for (std::int64_t p = 5; p + 2 <= Ball::kMaxSides; ++p) {
      while (is_refused([&] { return Ball(System(p), tiling, radius); })) --radius;
      ASSERT_NO_THROW(Disc(System(p), tiling).require_precision(static_cast<std::size_t>(radius))) << p;
    }
  }
}

TEST(TilingSymbol, IsReadAsTheLiteratureWritesIt) {
  EXPECT_EQ(parse_tiling_symbol("7,3").system.p(), 5);
  EXPECT_EQ(to_string(parse_tiling_symbol("{7, 4}")), "{7,4}");
  for (const char* text : {"6,3", "4,4", "3,7", "7", "{7,3", "7,3,1", ""})
    EXPECT_THROW(parse_tiling_symbol(text), Error) << text;
}

}  // namespace
}  // namespace metallic
