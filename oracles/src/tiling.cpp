// A side that leads to neither the father nor a son is crossed by a detour: the other way round one of its
// ends, through the q - 1 other sides that meet there. A detour ends where the crossing would, so when only
// edges of the tree are left, the walk stands on the wanted tile and knows its path.
#include "metallic/oracles/tiling.hpp"

#include <stdexcept>

#include "tighten.hpp"

namespace metallic::oracles {
namespace {

Colour colour_of(const Tile& tile) {
  return tile.path.empty() ? Colour::white : son_colour(tile.path.back());
}

/// Stands on a tile and faces one of its sides. After a crossing it faces the side it came through.
class Walker {
 public:
  Walker(const Tiling& tiling, Crossing start) : tiling_(tiling), at_(std::move(start)) {}

  Crossing cross() && {
    constexpr std::size_t kMostMovesPerLevel = 100;
    std::size_t moves_left = kMostMovesPerLevel * (at_.tile.path.size() + 2);
    while (!pending_.empty()) {
      if (moves_left-- == 0) throw std::logic_error("the detours round the vertices do not end");
      const Move move = pending_.back();
      pending_.pop_back();
      if (move == Move::cross) {
        cross_or_plan_detour();
      } else {
        turn(move);
      }
    }
    return std::move(at_);
  }

 private:
  enum class Move { cross, next_side, previous_side };

  void turn(Move move) {
    const std::int64_t sides = tiling_.side_count();
    at_.side = move == Move::next_side ? at_.side % sides + 1 : (at_.side + sides - 2) % sides + 1;
  }

  void cross_or_plan_detour() {
    if (at_.tile.is_central()) {
      at_ = {{at_.side}, 1};
      return;
    }
    const Colour colour = colour_of(at_.tile);
    const std::int64_t rank = at_.side - tiling_.son_side(colour, 1) + 1;
    if (at_.side == 1) {
      climb();
    } else if (rank < 1) {
      plan_detour(Move::previous_side);
    } else if (rank > son_count(tiling_.p(), colour)) {
      plan_detour(Move::next_side);
    } else {
      at_.tile.path.push_back(rank);
      at_.side = 1;
    }
  }

  void climb() {
    if (at_.tile.path.empty()) {
      at_ = {{}, at_.tile.sector};
      return;
    }
    const std::int64_t rank = at_.tile.path.back();
    at_.tile.path.pop_back();
    at_.side = tiling_.son_side(colour_of(at_.tile), rank);
  }

  /// Either end of the side would be right. The one towards side 1 makes the detours end.
  void plan_detour(Move towards_side_1) {
    pending_.push_back(towards_side_1);
    for (int i = 1; i < tiling_.q(); ++i) pending_.insert(pending_.end(), {Move::cross, towards_side_1});
  }

  const Tiling& tiling_;
  Crossing at_;
  std::vector<Move> pending_{Move::cross};
};

void require_tile(const Tiling& tiling, const Tile& tile) {
  if (tile.sector < 0 || tile.sector > tiling.side_count() || (tile.is_central() && !tile.path.empty()))
    throw std::logic_error("no such sector");
  Colour colour = Colour::white;
  for (const std::int64_t rank : tile.path) {
    if (rank < 1 || rank > son_count(tiling.p(), colour)) throw std::logic_error("no such son");
    colour = son_colour(rank);
  }
}

/// It starts facing side 1.
Turns shortest_walk(const Tiling& tiling, const Tile& from, const Tile& to) {
  const auto up = tiling.sides_to(from);
  const auto down = tiling.sides_to(to);
  Turns walk;
  if (!up.empty()) walk.push_back(0);
  for (std::size_t i = up.size(); i-- > 1;) walk.push_back(1 - up[i]);
  walk.push_back(to.sector - (up.empty() ? 1 : from.sector));
  for (std::size_t i = 1; i < down.size(); ++i) walk.push_back(down[i] - 1);
  if (!down.empty()) walk.push_back(0);
  return tighten(walk, tiling.side_count(), tiling.q());
}

}  // namespace

Tiling::Tiling(std::int64_t p, int q) : p_(p), q_(q) {
  if (p < 5 || (q != 3 && q != 4)) throw std::logic_error("no such tiling");
}

std::int64_t Tiling::son_side(Colour father, std::int64_t rank) const {
  return (q_ == 4 ? 1 : 2) + (father == Colour::black ? 1 : 0) + rank;
}

std::vector<std::int64_t> Tiling::sides_to(const Tile& tile) const {
  require_tile(*this, tile);
  if (tile.is_central()) return {};
  std::vector<std::int64_t> sides{tile.sector};
  Colour colour = Colour::white;
  for (const std::int64_t rank : tile.path) {
    sides.push_back(son_side(colour, rank));
    colour = son_colour(rank);
  }
  return sides;
}

Crossing Tiling::cross(const Tile& tile, std::int64_t side) const {
  require_tile(*this, tile);
  if (side < 1 || side > side_count()) throw std::logic_error("no such side");
  return Walker(*this, {tile, side}).cross();
}

Tile Tiling::follow(Tile tile, const std::vector<std::int64_t>& sides) const {
  require_tile(*this, tile);
  for (const std::int64_t side : sides) {
    if (side < 1 || side > side_count()) throw std::logic_error("no such side");
    tile = Walker(*this, {std::move(tile), side}).cross().tile;
  }
  return tile;
}

std::int64_t Tiling::distance(const Tile& from, const Tile& to) const {
  return std::ssize(shortest_walk(*this, from, to)) - 1;
}

std::vector<std::int64_t> Tiling::route(const Tile& from, const Tile& to) const {
  Turns turns = shortest_walk(*this, from, to);
  turns.pop_back();
  std::vector<std::int64_t> sides;
  Crossing at{from, 1};
  for (const std::int64_t turn : turns) {
    sides.push_back((at.side - 1 + turn) % side_count() + 1);
    at = Walker(*this, {std::move(at.tile), sides.back()}).cross();
  }
  if (at.tile != to) throw std::logic_error("the tightened walk ends on another tile");
  return sides;
}

}  // namespace metallic::oracles
