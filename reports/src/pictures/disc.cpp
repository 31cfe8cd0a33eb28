#include "pictures/disc.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "metallic/error.hpp"
#include "metallic/reports/draw.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

/// The tile in the middle of the disc. A motion stands for the copy that it makes of it.
class ModelTile : public Disc {
 public:
  ModelTile(System system, Tiling tiling) : Disc(system, tiling), corner_radius_(std::abs(corner(1))) {
    for (std::int64_t side = 1; side <= side_count(system, tiling); ++side) corners_.push_back(corner(side));
  }

  /// The diameter of the circle through the corners.
  double size(const DiscMotion& copy) const {
    const double away = std::norm(copy(0));
    return 2 * corner_radius_ * (1 - away) / (1 - away * corner_radius_ * corner_radius_);
  }

  PlacedTile placed(Tile tile, const DiscMotion& copy) const {
    std::vector<DiscPoint> corners(corners_.size());
    std::transform(corners_.begin(), corners_.end(), corners.begin(), copy);
    return {std::move(tile), copy(0), std::move(corners), size(copy)};
  }

 private:
  double corner_radius_;
  std::vector<DiscPoint> corners_;
};

/// The direction in which the geodesic leaves `from`.
DiscPoint heading(DiscPoint from, DiscPoint to) {
  const DiscPoint seen = (to - from) / (1.0 - std::conj(from) * to);
  return seen / std::abs(seen);
}

}  // namespace

std::vector<PlacedTile> place_tiles(Tiling tiling, const Tile& middle, double least_size,
                                    std::size_t radius) {
  const std::int64_t sides = side_count(middle.system(), tiling);
  if (sides > kMostSidesDrawn) {
    throw Error(fmt::format("in {} the neighbours of a tile are too small to see: the limit is {} sides",
                            to_string(TilingSymbol{middle.system(), tiling}), kMostSidesDrawn));
  }
  if (middle.code().size() > kMostDigitsDrawn)
    throw Error(fmt::format("a tile of more than {} digits is not drawn", kMostDigitsDrawn));
  if (middle.sector() > sides)
    throw Error(fmt::format("sector {} is out of range: the tiling has {} sectors", middle.sector(), sides));
  const ModelTile model(middle.system(), tiling);
  std::vector<PlacedTile> tiles{model.placed(middle, {})};
  std::vector<std::pair<DiscMotion, std::size_t>> copies_and_distances(1);
  std::set<std::pair<std::int64_t, Digits>> seen{{middle.sector(), middle.code().digits()}};
  for (std::size_t i = 0; i < tiles.size() && copies_and_distances[i].second < radius; ++i) {
    const auto from = copies_and_distances[i];
    for (std::int64_t side = 1; side <= sides; ++side) {
      if (i > 0 && model.size(model.behind(from.first, side, 1)) < least_size) continue;
      Crossing next = cross(tiling, tiles[i].tile, side);
      if (!seen.emplace(next.tile.sector(), next.tile.code().digits()).second) continue;
      copies_and_distances.emplace_back(model.behind(from.first, side, next.side), from.second + 1);
      tiles.push_back(model.placed(std::move(next.tile), copies_and_distances.back().first));
    }
  }
  return tiles;
}

Segment DiscCanvas::geodesic(DiscPoint from, DiscPoint to) const {
  constexpr double kLeastBulge = 0.25;
  const double chord = std::abs(to - from);
  const double angle = std::abs(std::arg(heading(from, to) / (to - from)));
  if (radius_ * chord / 2 * std::tan(angle / 2) < kLeastBulge) return {point(to)};
  // The cubic curve that meets the circular arc at its ends and in its middle.
  const double handle = chord / (3 * std::pow(std::cos(angle / 2), 2));
  return {point(to), {{point(from + handle * heading(from, to)), point(to + handle * heading(to, from))}}};
}

Outline DiscCanvas::outline(const PlacedTile& placed) const {
  DiscPoint last = placed.corners.back();
  Outline result{point(last), {}, true};
  for (const DiscPoint corner : placed.corners)
    result.segments.push_back(geodesic(std::exchange(last, corner), corner));
  return result;
}

std::optional<Label> DiscCanvas::label(const PlacedTile& placed, const std::string& name) const {
  const std::string text = shown(name, 15);
  constexpr double kLargest = 17;
  constexpr double kSmallest = 7;
  // A tile far out looks largest well inside its true centre: take the middle of what is seen.
  const auto by_distance = [](DiscPoint a, DiscPoint b) { return std::norm(a) < std::norm(b); };
  const auto ends = std::minmax_element(placed.corners.begin(), placed.corners.end(), by_distance);
  const double away = std::abs(placed.centre);
  const double middle = (std::abs(*ends.first) + std::abs(*ends.second)) / 2;
  const bool in_the_middle = away < 1e-9;
  const double room = 0.55 * placed.size * radius_;
  const double size = std::min(kLargest, room / (text_width(text, 1) + 0.5));
  if (size < kSmallest) return std::nullopt;
  return Label{point(in_the_middle ? 0 : placed.centre / away * std::min(away, middle)), text, size};
}

}  // namespace metallic::reports
