#pragma once

#include <cstdint>
#include <vector>

#include "metallic/code.hpp"

namespace metallic {

/// {p,4} or {p+2,3}, named by the number of tiles round a vertex.
enum class Tiling { q3 = 3, q4 = 4 };

/// The sides of a tile, which is also the number of sectors: p in {p,4} and p+2 in {p+2,3}.
std::int64_t side_count(System system, Tiling tiling);

/// The central tile, or a node of the white tree that spans a sector.
/// Sectors count from 1, counterclockwise; sector s starts behind side s of the central tile.
class Tile {
 public:
  static Tile central(System system) { return Tile(system); }
  /// Throws `Error` for the code 0, or a sector that neither tiling has.
  Tile(std::int64_t sector, Code code);

  bool is_central() const { return sector_ == 0; }
  /// 0 for the central tile.
  std::int64_t sector() const { return sector_; }
  const Code& code() const { return code_; }
  System system() const { return code_.system(); }

  bool operator==(const Tile&) const = default;

 private:
  explicit Tile(System system) : code_(system) {}

  std::int64_t sector_ = 0;
  Code code_;
};

struct Crossing {
  Tile tile;
  /// The side of `tile` that leads back.
  std::int64_t side;
};

/// Crosses a side, in linear time. Sides count from 1, counterclockwise, side 1 facing the father.
/// Throws `Error` for a side or a sector that the tiling does not have.
Crossing cross(Tiling tiling, const Tile& tile, std::int64_t side);
/// `cross(tiling, tile, side).tile`.
Tile neighbour(Tiling tiling, const Tile& tile, std::int64_t side);

/// The sides to cross on a shortest way from the central tile to `tile`, in linear time.
/// The way back crosses side 1 as many times.
std::vector<std::int64_t> sides_from_centre(Tiling tiling, const Tile& tile);

}  // namespace metallic
