#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <set>

#include "metallic/distance.hpp"
#include "metallic/reports/draw.hpp"
#include "metallic/text.hpp"
#include "metallic/walker.hpp"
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

/// The highlighted way, if there is one.
class WayToTile {
 public:
  explicit WayToTile(const TilingView& view)
      : start_(view.tiling, view.from.value_or(Tile::central(view.system))) {
    if (view.tile) sides_ = route(view.tiling, start_.tile(), *view.tile);
  }

  std::size_t length() const { return sides_.size(); }

  Tile middle() const {
    Walker walker = start_;
    for (std::size_t step = 0; step < length() / 2; ++step) walker.step(sides_[step]);
    return walker.tile();
  }

  /// Finds the way among the tiles of the picture. Naming a tile takes linear time, so only those on the
  /// rings in view are named.
  void find_among(const std::vector<PlacedTile>& tiles) {
    std::set<std::size_t> rings;
    for (const PlacedTile& placed : tiles)
      rings.insert(placed.tile.is_central() ? 0 : level(Tree::white, placed.tile.code()) + 1);
    Walker walker = start_;
    for (std::size_t step = 0; step <= length(); ++step) {
      if (rings.contains(walker.distance())) steps_.emplace(to_string(walker.tile()), step);
      if (step < length()) walker.step(sides_[step]);
    }
  }

  bool passes(const Tile& tile) const { return steps_.contains(to_string(tile)); }

  /// The side by which the way leaves a tile.
  std::optional<std::int64_t> side_of(const Tile& tile) const {
    const auto step = steps_.find(to_string(tile));
    if (step == steps_.end() || step->second == length()) return {};
    return sides_[step->second];
  }

 private:
  Walker start_;
  std::vector<std::int64_t> sides_;
  std::map<std::string, std::size_t> steps_;
};

std::vector<PlacedTile> visible_tiles(const TilingView& view, const DiscCanvas& canvas,
                                      const WayToTile& way) {
  const auto round = [&](const Tile& middle) {
    return place_tiles(view.tiling, middle, kSmallestTile / canvas.radius(),
                       view.radius.value_or(std::numeric_limits<std::size_t>::max()));
  };
  std::vector<PlacedTile> tiles = round(view.centre.value_or(Tile::central(view.system)));
  if (view.centre || !view.tile) return tiles;
  const auto is_visible = [&](const Tile& tile) {
    return std::any_of(tiles.begin(), tiles.end(), [&](const PlacedTile& placed) {
      return placed.tile == tile && placed.size * canvas.radius() >= kSmallestHighlight;
    });
  };
  if (is_visible(*view.tile) && (!view.from || is_visible(*view.from))) return tiles;
  return round(view.from ? way.middle() : *view.tile);
}

/// From each tile for which `side_of` gives a side to the tile behind it, if that is in the picture.
template <class SideOf>
std::vector<Outline> links(const std::vector<PlacedTile>& tiles, Tiling tiling, const DiscCanvas& canvas,
                           const SideOf& side_of) {
  std::map<std::string, DiscPoint> centres;
  for (const PlacedTile& placed : tiles) centres.emplace(to_string(placed.tile), placed.centre);
  std::vector<Outline> outlines;
  for (const PlacedTile& placed : tiles) {
    const std::optional<std::int64_t> side = side_of(placed.tile);
    if (!side) continue;
    const auto behind = centres.find(to_string(neighbour(tiling, placed.tile, *side)));
    if (behind != centres.end())
      outlines.push_back({canvas.point(placed.centre), {canvas.geodesic(placed.centre, behind->second)}});
  }
  return outlines;
}

std::optional<std::int64_t> side_of_branch(const Tile& tile) {
  if (tile.is_central() || level(Tree::white, tile.code()) == 0) return {};
  return 1;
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
    if (placed.tile == view.tile || placed.tile == view.from) fill = "ffc93c";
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
  WayToTile way(view);
  const std::vector<PlacedTile> tiles = visible_tiles(view, canvas, way);
  if (view.tile) way.find_among(tiles);
  Drawing drawing{kTilingWidth, kTilingWidth,
                  "The tiling " + to_string(TilingSymbol{view.system, view.tiling})};
  if (view.tile && view.from) {
    drawing.title += fmt::format(" with a shortest route, of length {}, from tile {} to tile {}",
                                 way.length(), shown(to_string(*view.from)), shown(to_string(*view.tile)));
  } else if (view.tile) {
    drawing.title += " with the path to tile " + shown(to_string(*view.tile));
  }

  drawing.shapes.emplace_back(
      Circle{canvas.point(0), canvas.radius(), {view.radius ? kPaper : "8d99a6", kInk}});
  add_tiles(drawing, tiles, view, way);
  if (view.branches)
    drawing.shapes.emplace_back(
        Curves{links(tiles, view.tiling, canvas, side_of_branch), {"", "2563a8", 0.9}});
  if (view.tile) {
    const auto side_of_way = [&](const Tile& tile) { return way.side_of(tile); };
    drawing.shapes.emplace_back(Curves{links(tiles, view.tiling, canvas, side_of_way), {"", kPathColour, 3}});
  }
  if (view.labels) add_labels(drawing, tiles, view, way);
  return to_svg(drawing);
}

}  // namespace metallic::reports
