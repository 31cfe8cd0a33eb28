// Join the centres of neighbours: the plane falls into q-gons, one round each vertex. A walk is known by its
// turns, the number of q-gons that it leaves on one hand in each tile. By the Gauss-Bonnet formula for the
// disc between a walk and the nearest shortest one, a walk that is too long goes back on itself, or runs
// round a row of q-gons whose other side is shorter. Its turns there, all on the same hand, are
//   q = 4:  1 2...2 1          q = 3:  1, or 2 3...3 2.
// So a walk with none of these left is a shortest one.
#include "tighten.hpp"

#include <cstddef>
#include <utility>

namespace metallic::oracles {
namespace {

class Tightener {
 public:
  Tightener(const Turns& walk, std::int64_t sides, int q)
      : sides_(sides), triangles_(q == 3), ahead_(walk.rbegin(), walk.rend()) {}

  Turns pull() && {
    while (!ahead_.empty()) {
      if (tight_.size() < 2 || !(cut_spur() || cut_row(1) || cut_row(-1))) advance();
    }
    return std::move(tight_);
  }

 private:
  std::int64_t reduced(std::int64_t turn) const { return (turn % sides_ + sides_) % sides_; }
  bool turns_by(std::size_t tile, std::int64_t turn) const { return tight_[tile] == reduced(turn); }

  void advance() {
    const std::size_t tile = tight_.size();
    tight_.push_back(reduced(ahead_.back()));
    ahead_.pop_back();
    before_run_.resize(tile);
    before_run_.push_back(tile < 2 ? 0 : tight_[tile] == tight_[tile - 1] ? before_run_.back() : tile - 1);
  }

  bool cut_spur() {
    if (tight_.back() != 0) return false;
    tight_.pop_back();
    ahead_.back() = reduced(ahead_.back() + tight_.back());
    tight_.pop_back();
    return true;
  }

  /// Looks for a row that ends at the last tile of `tight_`. `hand` is 1 or -1.
  bool cut_row(std::int64_t hand) {
    const std::int64_t straight = hand * (triangles_ ? 3 : 2);
    const std::size_t last = tight_.size() - 1;
    std::size_t first = last;
    if (!triangles_ || !turns_by(last, hand)) {
      first = turns_by(last - 1, straight) ? before_run_[last - 1] : last - 1;
      if (first == 0 || !turns_by(first, straight - hand) || !turns_by(last, straight - hand)) return false;
    }
    ahead_.back() -= hand;
    ahead_.insert(ahead_.end(), last - first - (triangles_ ? 0 : 1), -straight);
    ahead_.push_back(tight_[first - 1] - hand);
    tight_.resize(first - 1);
    return true;
  }

  std::int64_t sides_;
  bool triangles_;
  /// The start of the walk, which is a shortest way.
  Turns tight_;
  /// For each of its tiles, the last one before it with another turn, or else the first tile.
  std::vector<std::size_t> before_run_;
  /// The rest of the walk, backwards.
  Turns ahead_;
};

}  // namespace

Turns tighten(const Turns& walk, std::int64_t sides, int q) { return Tightener(walk, sides, q).pull(); }

}  // namespace metallic::oracles
