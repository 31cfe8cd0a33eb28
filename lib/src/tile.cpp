#include "metallic/tile.hpp"

#include <string>
#include <utility>

#include "ends.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "sides.hpp"
#include "sons.hpp"

namespace metallic {
namespace {

// A level of a sector ends with a code of ones alone.
Tile tile_before(Tiling tiling, std::int64_t sector, Code code) {
  code = decrement(std::move(code));
  if (!is_all_ones(code)) return {sector, std::move(code)};
  const System system = code.system();
  Digits ones = Unchecked::release(std::move(code));
  ones.push_back(1);
  return {sector == 1 ? side_count(system, tiling) : sector - 1, Unchecked::code(system, std::move(ones))};
}

/// The sector of the tile after a tile, and the code that comes before that tile's there.
std::pair<std::int64_t, Code> just_before_next(Tiling tiling, const Tile& tile) {
  if (!is_all_ones(tile.code())) return {tile.sector(), roomy_copy(tile.code())};
  return {tile.sector() % side_count(tile.system(), tiling) + 1,
          roomy_code(tile.system(), std::span(tile.code().digits()).subspan(1))};
}

Crossing cross_to_father(Tiling tiling, const Tile& tile) {
  Code code = father(Tree::white, tile.code());
  if (code.is_zero()) return {Tile::central(tile.system()), tile.sector()};
  const std::int64_t back =
      sides_before_sons(tiling, status(Tree::white, code)) + son_rank(Tree::white, tile.code());
  return {{tile.sector(), std::move(code)}, back};
}

}  // namespace

Tile::Tile(std::int64_t sector, Code code) : sector_(sector), code_(std::move(code)) {
  if (sector < 1 || sector > side_count(system(), Tiling::q3)) {
    throw Error("sector " + std::to_string(sector) + " is out of range: sectors count from 1 to p in {p,4}" +
                " and to p+2 in {p+2,3}");
  }
  if (code_.is_zero()) throw Error("0 is not a tile of a sector: the leading tile is 1");
}

Crossing cross(Tiling tiling, const Tile& tile, std::int64_t side) {
  const System system = tile.system();
  require_sector(system, tiling, tile.sector());
  require_side(system, tiling, side);
  if (tile.is_central()) return {{side, ones(system, 1)}, 1};

  const Relative relative = relative_behind(system, tiling, status(Tree::white, tile.code()), side);
  switch (relative.kin) {
    case Kin::father:
      return cross_to_father(tiling, tile);
    case Kin::before_father:
      return {tile_before(tiling, tile.sector(), father(Tree::white, tile.code())),
              system.p() + (tiling == Tiling::q3 ? 1 : 0)};
    case Kin::before:
      return {tile_before(tiling, tile.sector(), roomy_copy(tile.code())), system.p() + 2};
    case Kin::son:
      return {{tile.sector(), son(Tree::white, tile.code(), relative.rank)}, 1};
    case Kin::first_son_of_after:
    case Kin::after:
      break;
  }
  auto [sector, code] = just_before_next(tiling, tile);
  if (relative.kin == Kin::first_son_of_after)
    return {{sector, son_of_next({Tree::white}, std::move(code), 1)}, 2};
  Tile after(sector, increment(std::move(code)));
  const std::int64_t back = sides_before_sons(tiling, status(Tree::white, after.code()));
  return {std::move(after), back};
}

Tile neighbour(Tiling tiling, const Tile& tile, std::int64_t side) { return cross(tiling, tile, side).tile; }

std::vector<std::int64_t> sides_from_centre(Tiling tiling, const Tile& tile) {
  require_sector(tile.system(), tiling, tile.sector());
  if (tile.is_central()) return {};
  std::vector<std::int64_t> sides{tile.sector()};
  Status from = Status::white;
  for (const std::int64_t rank : path(Tree::white, tile.code())) {
    sides.push_back(sides_before_sons(tiling, from) + rank);
    from = rank == 1 ? Status::black : Status::white;
  }
  return sides;
}

}  // namespace metallic
