#pragma once

#include <functional>
#include <string_view>

#include "metallic/ball.hpp"

namespace metallic {

enum class BallFormat {
  /// A row a tile, with the tile behind each side.
  csv,
  json,
  /// CSV without a header: a line for each pair of neighbours inside the ball.
  edges,
  /// Symmetric and without values. It counts from 1, so tile k is row k+1.
  matrix_market,
  graphml
};

struct BallFile {
  BallFormat format = BallFormat::csv;
  /// Each tile's `SECTOR:CODE`. In a list of edges, the names stand in place of the indices.
  bool names = false;
  /// Each tile's centre in the Poincare disc, as `x` and `y`.
  bool coordinates = false;
};

/// Hands the text to `write` piece by piece, in constant memory. Throws `Error`, before the first piece, if
/// the format has no place for the names or the coordinates, or if doubles cannot tell the tiles apart.
void write_ball(const Ball& ball, BallFile file, const std::function<void(std::string_view)>& write);

}  // namespace metallic
