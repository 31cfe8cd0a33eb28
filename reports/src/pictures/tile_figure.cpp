#include <fmt/format.h>

#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "pictures/disc.hpp"
#include "pictures/figures.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

constexpr double kDiscWidth = 480;
constexpr std::size_t kLongestTileName = 25;

std::optional<Tile> tile_named(System system, Tiling tiling, const std::string& name) {
  try {
    Tile tile = parse_tile(system, name);
    if (tile.sector() <= side_count(system, tiling)) return tile;
  } catch (const Error&) {
    // A false claim may well name no tile.
  }
  return std::nullopt;
}

class TileFigureDrawer {
 public:
  TileFigureDrawer(Tiling tiling, const Tile& tile, bool by_strip)
      : tiling_(tiling),
        by_strip_(by_strip),
        tiles_(place_tiles(tiling, tile, kSmallest / canvas_.radius(), kRadius)) {
    drawing_.title =
        fmt::format("Tile {} of {} and its neighbours, each named sector:{}code", shown(name_of(tile)),
                    to_string(TilingSymbol{tile.system(), tiling}), by_strip ? "strip:" : "");
    drawing_.shapes.emplace_back(Circle{canvas_.point(0), canvas_.radius(), {"e4e8ec", kFaintInk}});
    Curves all{{}, {"fbfaf7", "9aa5b1", 0.8}};
    for (const PlacedTile& placed : tiles_) all.outlines.push_back(canvas_.outline(placed));
    drawing_.shapes.emplace_back(std::move(all));
  }

  /// Paints the tile and adds it to the legend.
  void mark(const std::string& role, const std::string& name, const Paint& paint) {
    const auto tile = tile_named(tiles_.front().tile.system(), tiling_, name);
    const auto found = std::find_if(tiles_.begin(), tiles_.end(),
                                    [&](const PlacedTile& placed) { return placed.tile == tile; });
    const bool in_sight = found != tiles_.end();
    if (in_sight) drawing_.shapes.emplace_back(Curves{{canvas_.outline(*found)}, paint});
    add_key(drawing_, paint,
            role + " " + (tile ? shown(name_of(*tile), kLongestTileName) : "no tile") +
                (tile && !in_sight ? " (too far away to see)" : ""));
  }

  /// Numbers the sides of the middle tile, as many as there is room for, and draws one in bold.
  void number_sides(std::int64_t bold) {
    constexpr std::int64_t kMostNumbers = 32;
    const auto& corners = tiles_.front().corners;
    const auto sides = std::ssize(corners);
    const std::int64_t every = (sides + kMostNumbers - 1) / kMostNumbers;
    for (std::int64_t side = 1; side <= sides; ++side) {
      const DiscPoint from = corners[static_cast<std::size_t>(side - 1)];
      const DiscPoint to = corners[static_cast<std::size_t>(side % sides)];
      if (side == bold)
        drawing_.shapes.emplace_back(
            Curves{{{canvas_.point(from), {canvas_.geodesic(from, to)}}}, {"", kInk, 4}});
      if (side != bold && ((side - 1) % every != 0 || std::abs(side - bold) < every)) continue;
      const DiscPoint across = tiles_.at(static_cast<std::size_t>(side)).centre;
      const double to_side = std::tanh(std::atanh(std::abs(across)) / 2);
      const DiscPoint at = across / std::abs(across) * (to_side - 13 / canvas_.radius());
      drawing_.shapes.emplace_back(
          Label{canvas_.point(at), std::to_string(side), 13, side == bold ? kInk : "7a5a00"});
    }
  }

  Drawing finish() {
    for (const PlacedTile& placed : tiles_) {
      if (const auto label = canvas_.label(placed, name_of(placed.tile)))
        drawing_.shapes.emplace_back(*label);
    }
    return std::move(drawing_);
  }

 private:
  static constexpr double kSmallest = 9;
  static constexpr std::size_t kRadius = 5;

  std::string name_of(const Tile& tile) const {
    return by_strip_ ? to_string(to_strip(tile)) : to_string(tile);
  }

  DiscCanvas canvas_{kDiscWidth};
  Drawing drawing_{kDiscWidth, kDiscWidth};
  Tiling tiling_;
  bool by_strip_;
  std::vector<PlacedTile> tiles_;
};

}  // namespace

Drawing figure_of(const std::string& p, const results::TileFigure& figure, const std::string& context) {
  const System system = parse_system(p);
  const Tiling tiling = parse_tiling(std::to_string(figure.q));
  const Tile tile = parse_tile(system, figure.tile);
  TileFigureDrawer drawer(tiling, tile,
                          !tile.is_central() && context.find(to_string(to_strip(tile))) != std::string::npos);
  const std::string side = figure.side > 0 ? fmt::format("side {} of ", figure.side) : "";
  drawer.mark(side + "tile", figure.tile, {"ffe9a8", kSubjectColour, 1.5});
  drawer.mark("claimed:", figure.claimed, {"f9d3d0", kClaimedColour, 2, true});
  drawer.mark("actual:", figure.actual, {"bfe5cd", kActualColour, 2});
  drawer.number_sides(figure.side);
  return drawer.finish();
}

}  // namespace metallic::reports
