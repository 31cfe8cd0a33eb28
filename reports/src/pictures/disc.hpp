#pragma once

#include <vector>

#include "metallic/disc.hpp"
#include "pictures/drawing.hpp"

namespace metallic::reports {

struct PlacedTile {
  Tile tile;
  DiscPoint centre;
  /// Side k runs from corner k-1 to corner k, counterclockwise.
  std::vector<DiscPoint> corners;
  /// The diameter as the eye sees it, the disc's being 2.
  double size;
};

/// `middle`, with its side 1 on top, then the tiles round it, the nearer first, that are at most `radius`
/// crossings away and no smaller than `least_size`. Only near tiles are placed, so doubles serve at any
/// depth. Throws `Error` beyond `kMostSidesDrawn` or `kMostDigitsDrawn`.
std::vector<PlacedTile> place_tiles(Tiling tiling, const Tile& middle, double least_size, std::size_t radius);

/// The disc on a square of paper.
class DiscCanvas {
 public:
  explicit DiscCanvas(double width) : middle_(width / 2), radius_(width / 2 - kMargin) {}

  double radius() const { return radius_; }
  Point point(DiscPoint z) const { return {middle_ + radius_ * z.real(), middle_ - radius_ * z.imag()}; }
  Segment geodesic(DiscPoint from, DiscPoint to) const;
  Outline outline(const PlacedTile& placed) const;
  /// The tile's name, as large as fits; nothing if that would be too small to read.
  std::optional<Label> label(const PlacedTile& placed, const std::string& name) const;

 private:
  static constexpr double kMargin = 8;

  double middle_;
  double radius_;
};

}  // namespace metallic::reports
