#pragma once

#include <optional>
#include <vector>

#include "metallic/placement.hpp"

namespace metallic::reports {

/// A node to draw, with what is drawn below it.
struct Twig {
  /// None for a run of sons that is left out.
  std::optional<Code> code{};
  std::size_t level = 0;
  /// Whether a marked node is this one or lies below.
  bool leads_to_mark = false;
  /// They lie more than one level down where a stretch of a branch is left out.
  std::vector<Twig> below{};
};

/// Which part of a tree to draw.
struct Excerpt {
  PlacedTree tree;
  /// Drawn with their fathers and some of their brothers.
  std::vector<Code> marks{};
  /// Drawn with its sons.
  std::optional<Code> opened{};
  /// Every node above this level is drawn with its sons.
  std::size_t levels = 0;
  /// Of more sons than this, only the black one, those at the ends and those that lead to marks are drawn.
  std::int64_t sons = 4;
};

/// From the root. Throws `Error` beyond `kMostNodesDrawn` or `kMostDigitsDrawn`.
Twig cut(System system, const Excerpt& excerpt);

}  // namespace metallic::reports
