#include "metallic/distance.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <span>
#include <utility>

#include "huge_pages.hpp"
#include "sides.hpp"

// Some shortest way goes up, then in {p+2,3} at most two sides along a ring, then down. Going up from a tile,
// one reaches on each ring its ancestor, and at most one more tile: the one before that ancestor. So the way
// turns on the last ring where the two ancestors are close, or on the ring inside that.
namespace metallic {
namespace {

using Sides = std::vector<std::int64_t>;

/// A tile and its ancestors, by ring. Ring 0 is the central tile, and ring 1 has the roots of the sectors.
class Lineage {
 public:
  Lineage(Tiling tiling, const Tile& tile) : tiling_(tiling), q_(tile.system().q()), sector_(tile.sector()) {
    require_sector(tile.system(), tiling, sector_);
    if (!tile.is_central()) path_ = path(Tree::white, tile.code());
  }

  std::int64_t sector() const { return sector_; }
  std::size_t depth() const { return sector_ == 0 ? 0 : path_.size() + 1; }
  /// From ring 2 on.
  std::int64_t rank(std::size_t ring) const { return path_[ring - 2]; }
  bool has_rank(std::size_t ring, std::int64_t wanted) const { return ring >= 2 && rank(ring) == wanted; }
  Status status(std::size_t ring) const { return has_rank(ring, 1) ? Status::black : Status::white; }
  std::int64_t sons(std::size_t ring) const { return has_rank(ring, 1) ? q_ - 1 : q_; }

  /// The ring on which to leave the tree, going up, for the tile before the ancestor on `ring`, if that tile
  /// can be reached. A first son touches the tile before his father, and the tile before a second son is a
  /// first son.
  std::optional<std::size_t> fork_below(std::size_t ring) const {
    std::size_t below = ring + 1;
    while (below <= depth() && has_rank(below, 2)) ++below;
    if (below > depth() || !has_rank(below, 1)) return {};
    return below;
  }

  void append_sides_down(std::size_t from_ring, Sides& sides) const {
    std::size_t ring = from_ring;
    if (ring == 0 && depth() > 0) {
      sides.push_back(sector_);
      ++ring;
    }
    if (ring == depth()) return;
    const std::int64_t before_sons = sides_before_sons(tiling_, Status::white);
    // The sons of a black tile start one side later.
    std::int64_t last_rank = ring < 2 ? 0 : rank(ring);
    for (const std::int64_t next_rank : std::span(path_).subspan(ring - 1))
      sides.push_back(before_sons + std::int64_t{std::exchange(last_rank, next_rank) == 1} + next_rank);
  }

 private:
  Tiling tiling_;
  std::int64_t q_;
  std::int64_t sector_;
  Path path_;
};

/// A ring on which the ancestor of the right tile comes `gap` tiles after that of the left one.
struct Meeting {
  std::size_t ring = 0;
  std::int64_t gap = 0;
  bool from_is_left = true;
};

class Way {
 public:
  Way(Tiling tiling, const Tile& from, const Tile& to)
      : tiling_(tiling),
        q_(from.system().q()),
        sides_(side_count(from.system(), tiling)),
        from_(tiling, from),
        to_(tiling, to) {
    require_same(from.system(), to.system());
    Meeting inner;
    while (const auto outer = next_meeting()) {
      inner = std::exchange(top_, *outer);
      if (skip_steady_rings()) inner = {top_.ring - 1, top_.gap, top_.from_is_left};
    }
    plan();
    if (along_ <= (tiling == Tiling::q3 ? 2 : 0)) return;
    top_ = inner;
    plan();
  }

  std::size_t length() const { return from_.depth() + to_.depth() - 2 * top_.ring + along_; }

  Sides sides() const {
    const bool on_triangles = tiling_ == Tiling::q3;
    Sides sides;
    sides.reserve(length());
    prefer_huge_pages(sides.data(), length() * sizeof(std::int64_t));
    if (top_.from_is_left) {
      sides.assign(from_.depth() - top_.ring, 1);
      sides.insert(sides.end(), along_, sides_);
      // To the first son of the tile after.
      sides.insert(sides.end(), fork_ - top_.ring, on_triangles ? sides_ - 1 : sides_);
      to_.append_sides_down(fork_, sides);
    } else {
      sides.assign(from_.depth() - fork_, 1);
      sides.insert(sides.end(), fork_ - top_.ring, 2);
      for (std::size_t left = along_; left > 0; --left)
        sides.push_back(sides_before_sons(tiling_, status_after_left(static_cast<std::int64_t>(left))));
      to_.append_sides_down(top_.ring, sides);
    }
    return sides;
  }

 private:
  const Lineage& left() const { return top_.from_is_left ? from_ : to_; }
  const Lineage& right() const { return top_.from_is_left ? to_ : from_; }

  /// Of the tile so many after the left ancestor: 1 or 2, and no more than the gap.
  Status status_after_left(std::int64_t tiles) const {
    if (top_.ring < 2) return Status::white;
    const bool first_son = tiles == 1 ? left().rank(top_.ring) == left().sons(top_.ring - 1)
                                      : right().rank(top_.ring) == top_.gap - 1;
    return first_son ? Status::black : Status::white;
  }

  /// On the ring after `top_`, unless a tile lies on `top_` or the ancestors there are too far apart to help.
  /// Gaps never shrink.
  std::optional<Meeting> next_meeting() const {
    const std::size_t ring = top_.ring + 1;
    if (ring > std::min(from_.depth(), to_.depth()) || top_.gap > 2) return {};
    Meeting next{ring, 0, top_.from_is_left};
    if (top_.gap == 0) {
      std::int64_t lead = ring == 1 ? to_.sector() - from_.sector() : to_.rank(ring) - from_.rank(ring);
      if (ring == 1 && 2 * std::abs(lead) > sides_) lead += lead > 0 ? -sides_ : sides_;
      next = {ring, std::abs(lead), lead >= 0};
    } else {
      next.gap = left().sons(top_.ring) - left().rank(ring) + right().rank(ring);
      if (top_.gap == 2) next.gap += q_ - (status_after_left(1) == Status::black ? 1 : 0);
    }
    if (next.gap > (tiling_ == Tiling::q3 ? 3 : 1)) return {};
    return next;
  }

  /// Goes down for as long as the ancestors stay one tile, or stay on the two sides of a border. No other gap
  /// lasts, so this is where the time goes.
  bool skip_steady_rings() {
    const Lineage& one = left();
    const Lineage& other = right();
    const std::size_t last = std::min(one.depth(), other.depth());
    std::size_t ring = top_.ring;
    if (top_.gap == 0) {
      while (ring < last && one.rank(ring + 1) == other.rank(ring + 1)) ++ring;
    } else if (top_.gap == 1) {
      while (ring < last && one.rank(ring + 1) == one.sons(ring) && other.rank(ring + 1) == 1) ++ring;
    }
    return std::exchange(top_.ring, ring) != ring;
  }

  void plan() {
    fork_ = top_.gap == 0 ? top_.ring : right().fork_below(top_.ring).value_or(top_.ring);
    along_ = static_cast<std::size_t>(top_.gap) - (fork_ > top_.ring ? 1 : 0);
  }

  Tiling tiling_;
  std::int64_t q_;
  std::int64_t sides_;
  Lineage from_;
  Lineage to_;
  Meeting top_;
  /// The ring from which on the way keeps to the ancestors of the right tile.
  std::size_t fork_ = 0;
  /// The sides crossed along the ring of `top_`.
  std::size_t along_ = 0;
};

}  // namespace

std::size_t distance(Tiling tiling, const Tile& from, const Tile& to) {
  return Way(tiling, from, to).length();
}

Sides route(Tiling tiling, const Tile& from, const Tile& to) { return Way(tiling, from, to).sides(); }

}  // namespace metallic
