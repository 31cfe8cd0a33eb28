#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>
#include <map>

#include "metallic/reports/draw.hpp"
#include "metallic/text.hpp"
#include "pictures/disc.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

constexpr double kTilingWidth = 640;
constexpr const char* kPathColour = "e8740c";
/// In pixels.
constexpr double kSmallestTile = 5;
constexpr double kSmallestHighlight = 10;

/// A light and a darker shade of each hue.
constexpr std::array<std::array<const char*, 2>, 7> kShades{{{"c3ddf2", "8fbbe0"},
                                                             {"f6cfc7", "e8a093"},
                                                             {"c9e7cf", "94c9a2"},
                                                             {"dcd0ee", "b6a2da"},
                                                             {"bfe6e6", "84c6c8"},
                                                             {"f2d0e3", "dd9fc1"},
                                                             {"dfe3bd", "bbc484"}}};

std::string fill_of(const Tile& tile, const TilingView& view) {
  if (tile.is_central()) return "f4f1ea";
  const bool black = status(Tree::white, tile.code()) == Status::black;
  if (view.colouring == Colouring::status) return black ? "9aa5b1" : "fbfaf7";
  if (view.colouring == Colouring::strip)
    return kShades.at(to_strip(tile).strip % kShades.size()).at(static_cast<std::size_t>(tile.sector() % 2));
  auto hue = static_cast<std::size_t>(tile.sector() - 1) % kShades.size();
  // The last sector borders on the first.
  if (hue == 0 && tile.sector() == side_count(view.system, view.tiling)) hue = kShades.size() / 2;
  return kShades.at(hue).at(black ? 1 : 0);
}

/// Tells the tiles between the central one and `end`.
class WayToTile {
 public:
  WayToTile(Tiling tiling, const std::optional<Tile>& end) : tiling_(tiling) {
    if (end) sides_ = sides_from_centre(tiling, *end);
  }

  bool passes(const Tile& tile) const {
    if (!sides_) return false;
    const auto own = sides_from_centre(tiling_, tile);
    return own.size() <= sides_->size() && std::equal(own.begin(), own.end(), sides_->begin());
  }

 private:
  Tiling tiling_;
  std::optional<std::vector<std::int64_t>> sides_;
};

std::vector<PlacedTile> visible_tiles(const TilingView& view, const DiscCanvas& canvas) {
  const auto round = [&](const Tile& middle) {
    return place_tiles(view.tiling, middle, kSmallestTile / canvas.radius(),
                       view.radius.value_or(std::numeric_limits<std::size_t>::max()));
  };
  std::vector<PlacedTile> tiles = round(view.centre.value_or(Tile::central(view.system)));
  if (view.centre || !view.tile) return tiles;
  const bool visible = std::any_of(tiles.begin(), tiles.end(), [&](const PlacedTile& placed) {
    return placed.tile == *view.tile && placed.size * canvas.radius() >= kSmallestHighlight;
  });
  return visible ? tiles : round(*view.tile);
}

/// From each tile that is `wanted` to its father, if he is in the picture.
template <class Wanted>
std::vector<Outline> branches(const std::vector<PlacedTile>& tiles, Tiling tiling, const DiscCanvas& canvas,
                              const Wanted& wanted) {
  std::map<std::string, DiscPoint> centres;
  for (const PlacedTile& placed : tiles) centres.emplace(to_string(placed.tile), placed.centre);
  std::vector<Outline> outlines;
  for (const PlacedTile& placed : tiles) {
    if (placed.tile.is_central() || !wanted(placed.tile)) continue;
    const auto above = centres.find(to_string(neighbour(tiling, placed.tile, 1)));
    if (above != centres.end())
      outlines.push_back({canvas.point(placed.centre), {canvas.geodesic(placed.centre, above->second)}});
  }
  return outlines;
}

void add_tiles(Drawing& drawing, const std::vector<PlacedTile>& tiles, const TilingView& view,
               const WayToTile& way) {
  const DiscCanvas canvas(drawing.width);
  // Tiles of one paint share a path, which keeps the file small.
  std::map<std::pair<double, std::string>, std::vector<Outline>> by_paint;
  for (const PlacedTile& placed : tiles) {
    const double pixels = placed.size * canvas.radius();
    const double line = pixels > 60 ? 1.2 : pixels > 16 ? 0.7 : 0.3;
    std::string fill = way.passes(placed.tile) ? "ffe9a8" : fill_of(placed.tile, view);
    if (placed.tile == view.tile) fill = "ffc93c";
    by_paint[{line, fill}].push_back(canvas.outline(placed));
  }
  for (const auto& group : by_paint)
    drawing.shapes.emplace_back(Curves{group.second, {group.first.second, "3d4852", group.first.first}});
}

void add_labels(Drawing& drawing, const std::vector<PlacedTile>& tiles, const TilingView& view,
                const WayToTile& way) {
  const DiscCanvas canvas(drawing.width);
  for (const PlacedTile& placed : tiles) {
    const bool by_strip = view.colouring == Colouring::strip;
    const auto label =
        canvas.label(placed, by_strip ? to_string(to_strip(placed.tile)) : to_string(placed.tile));
    if (!label) continue;
    // The path runs behind the names on it.
    if (way.passes(placed.tile)) {
      drawing.shapes.emplace_back(Box{label->at,
                                      text_width(label->text, label->size) + 0.7 * label->size,
                                      1.4 * label->size,
                                      {kPaper, kPathColour}});
    }
    drawing.shapes.emplace_back(*label);
  }
}

}  // namespace

std::string draw(const TilingView& view) {
  const DiscCanvas canvas(kTilingWidth);
  const WayToTile way(view.tiling, view.tile);
  const std::vector<PlacedTile> tiles = visible_tiles(view, canvas);
  Drawing drawing{kTilingWidth, kTilingWidth, "The tiling " + tiling_symbol(view.system, view.tiling)};
  if (view.tile) drawing.title += " with the path to tile " + shown(to_string(*view.tile));

  drawing.shapes.emplace_back(
      Circle{canvas.point(0), canvas.radius(), {view.radius ? kPaper : "8d99a6", kInk}});
  add_tiles(drawing, tiles, view, way);
  if (view.branches) {
    const auto in_a_tree = [](const Tile& tile) { return level(Tree::white, tile.code()) > 0; };
    drawing.shapes.emplace_back(Curves{branches(tiles, view.tiling, canvas, in_a_tree), {"", "2563a8", 0.9}});
  }
  if (view.tile) {
    const auto on_the_way = [&](const Tile& tile) { return way.passes(tile); };
    drawing.shapes.emplace_back(
        Curves{branches(tiles, view.tiling, canvas, on_the_way), {"", kPathColour, 3}});
  }
  if (view.labels) add_labels(drawing, tiles, view, way);
  return to_svg(drawing);
}

}  // namespace metallic::reports
