#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "metallic/placement.hpp"
#include "metallic/tile.hpp"

// Pictures as SVG. Both functions throw `Error`, naming the limit, for a picture that cannot be drawn.
namespace metallic::reports {

inline constexpr std::int64_t kMostSidesDrawn = 128;
inline constexpr std::size_t kMostNodesDrawn = 5000;
inline constexpr std::size_t kMostDigitsDrawn = 10'000;

struct TreeView {
  System system;
  Tree tree = Tree::white;
  /// The last level that is drawn in full.
  std::size_t levels = 2;
  /// Of a node with more sons than this, the middle ones are left out.
  std::int64_t sons = 7;
  /// Highlighted with its path, at any depth.
  std::optional<Code> node{};
  Placement placement{};
};

enum class Colouring { sector, status, strip };

struct TilingView {
  System system;
  Tiling tiling = Tiling::q4;
  Colouring colouring = Colouring::sector;
  /// Highlighted with a shortest way to it.
  std::optional<Tile> tile{};
  /// In the middle of the disc. By default the central tile, unless an end of the way would be too small to
  /// see.
  std::optional<Tile> centre{};
  /// The most crossings from `centre`; by default, all tiles that are large enough to see.
  std::optional<std::size_t> radius{};
  bool labels = true;
  /// Joins each tile to its father.
  bool branches = false;
  /// Where the way to `tile` starts; by default, on the central tile.
  std::optional<Tile> from{};
};

std::string draw(const TreeView& view);
std::string draw(const TilingView& view);

}  // namespace metallic::reports
