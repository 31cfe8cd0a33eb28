#include "pictures/disc.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <set>

#include "metallic/error.hpp"
#include "metallic/reports/draw.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

using std::numbers::pi;

/// The motion z -> (a z + b) / (conj(b) z + conj(a)).
struct DiscMotion {
  DiscPoint a = 1;
  DiscPoint b = 0;

  static DiscMotion turn(double angle) { return {std::polar(1.0, angle / 2), 0}; }
  DiscPoint operator()(DiscPoint z) const { return (a * z + b) / (std::conj(b) * z + std::conj(a)); }
  DiscMotion operator*(const DiscMotion& first) const {
    return {a * first.a + b * std::conj(first.b), a * first.b + b * std::conj(first.a)};
  }
};

/// The tile in the middle of the disc. A motion stands for the copy that it makes of it.
class ModelTile {
 public:
  ModelTile(std::int64_t sides, Tiling tiling) : half_side_(pi / static_cast<double>(sides)) {
    const double half_corner = pi / static_cast<double>(tiling);
    const double to_side = std::acosh(std::cos(half_corner) / std::sin(half_side_));
    const double to_corner = std::acosh(1 / (std::tan(half_side_) * std::tan(half_corner)));
    step_ = {std::cosh(to_side), std::sinh(to_side)};
    corner_radius_ = std::tanh(to_corner / 2);
    for (std::int64_t side = 1; side <= sides; ++side)
      corners_.push_back(std::polar(corner_radius_, direction(side) - half_side_));
  }

  /// The copy behind `side`, whose side `back` leads back.
  DiscMotion behind(const DiscMotion& copy, std::int64_t side, std::int64_t back) const {
    return copy * DiscMotion::turn(direction(side)) * step_ * DiscMotion::turn(pi - direction(back));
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
  double direction(std::int64_t side) const {
    return pi / 2 + 2 * half_side_ * static_cast<double>(side - 1);
  }

  double half_side_;
  double corner_radius_ = 0;
  DiscMotion step_;
  std::vector<DiscPoint> corners_;
};

/// The direction in which the geodesic leaves `from`.
DiscPoint heading(DiscPoint from, DiscPoint to) {
  const DiscPoint seen = (to - from) / (1.0 - std::conj(from) * to);
  return seen / std::abs(seen);
}

}  // namespace

std::string tiling_symbol(System system, Tiling tiling) {
  return fmt::format("{{{},{}}}", side_count(system, tiling), static_cast<int>(tiling));
}

std::vector<PlacedTile> place_tiles(Tiling tiling, const Tile& middle, double least_size,
                                    std::size_t radius) {
  const std::int64_t sides = side_count(middle.system(), tiling);
  if (sides > kMostSidesDrawn) {
    throw Error(fmt::format("in {} the neighbours of a tile are too small to see: the limit is {} sides",
                            tiling_symbol(middle.system(), tiling), kMostSidesDrawn));
  }
  if (middle.code().size() > kMostDigitsDrawn)
    throw Error(fmt::format("a tile of more than {} digits is not drawn", kMostDigitsDrawn));
  if (middle.sector() > sides)
    throw Error(fmt::format("sector {} is out of range: the tiling has {} sectors", middle.sector(), sides));
  const ModelTile model(sides, tiling);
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
