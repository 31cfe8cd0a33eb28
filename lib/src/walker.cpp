#include "metallic/walker.hpp"

#include "metallic/arithmetic.hpp"
#include "sides.hpp"
#include "unchecked.hpp"

// The tile after the path "u, r, then k last sons" is "u, r+1, then k first sons". On a plain stack of ranks
// that costs k, again and again for a walk along the border between two subtrees. With equal ranks kept as
// one run, it changes at most four runs.
namespace metallic {

Walker::Walker(Tiling tiling, const Tile& start)
    : system_(start.system()),
      tiling_(tiling),
      sides_(side_count(system_, tiling)),
      sector_(start.sector()),
      distance_(start.is_central() ? 0 : 1) {
  require_sector(system_, tiling, sector_);
  if (start.is_central()) return;
  for (const std::int64_t rank : path(Tree::white, start.code())) descend(rank, 1);
}

inline Status Walker::status() const {
  return !runs_.empty() && runs_.back().rank == 1 ? Status::black : Status::white;
}

inline bool Walker::is_last_son_of_black() const {
  return runs_.size() >= 2 && runs_.back() == Run{system_.q() - 1, 1} && runs_[runs_.size() - 2].rank == 1;
}

inline void Walker::descend(std::int64_t rank, std::size_t levels) {
  if (levels == 0) return;
  if (!runs_.empty() && runs_.back().rank == rank) {
    runs_.back().count += levels;
  } else {
    runs_.push_back({rank, levels});
  }
  distance_ += levels;
}

inline std::int64_t Walker::ascend() {
  const std::int64_t rank = runs_.back().rank;
  if (--runs_.back().count == 0) runs_.pop_back();
  --distance_;
  return rank;
}

inline std::size_t Walker::ascend_while(std::int64_t rank) {
  if (runs_.empty() || runs_.back().rank != rank) return 0;
  const std::size_t levels = runs_.back().count;
  runs_.pop_back();
  distance_ -= levels;
  return levels;
}

inline std::int64_t Walker::move_to_father() {
  if (runs_.empty()) {
    distance_ = 0;
    return std::exchange(sector_, 0);
  }
  const std::int64_t rank = ascend();
  return sides_before_sons(tiling_, status()) + rank;
}

inline void Walker::move_before() {
  const std::size_t levels = ascend_while(1);
  if (runs_.empty()) {
    sector_ = sector_ == 1 ? sides_ : sector_ - 1;
  } else {
    descend(ascend() - 1, 1);
  }
  if (levels == 0) return;
  descend(system_.q() - (status() == Status::black ? 1 : 0), 1);
  descend(system_.q(), levels - 1);
}

inline void Walker::move_after() {
  std::size_t levels = ascend_while(system_.q());
  if (is_last_son_of_black()) levels += ascend_while(system_.q() - 1);
  if (runs_.empty()) {
    sector_ = sector_ == sides_ ? 1 : sector_ + 1;
  } else {
    descend(ascend() + 1, 1);
  }
  descend(1, levels);
}

std::int64_t Walker::step(std::int64_t side) {
  if (side < 1 || side > sides_) require_side(system_, tiling_, side);
  if (distance_ == 0) {
    sector_ = side;
    distance_ = 1;
    return 1;
  }
  const Relative relative = relative_behind(system_, tiling_, status(), side);
  switch (relative.kin) {
    case Kin::father:
      return move_to_father();
    case Kin::before_father:
      ascend();
      move_before();
      return system_.p() + (tiling_ == Tiling::q3 ? 1 : 0);
    case Kin::before:
      move_before();
      return sides_;
    case Kin::son:
      descend(relative.rank, 1);
      return 1;
    case Kin::first_son_of_after:
      move_after();
      descend(1, 1);
      return 2;
    case Kin::after:
      break;
  }
  move_after();
  return sides_before_sons(tiling_, status());
}

// The levels above a node hold the number 1...1. To its left, on its own level, lie the descendants of its
// ancestors' elder brothers: k levels down, m_k for each brother, less m_(k-1) for the black one.
Tile Walker::tile() const {
  if (distance_ == 0) return Tile::central(system_);
  std::size_t place = distance_ - 1;
  Digits brothers(place);
  Digits rest(place, 1);
  for (const Run& run : runs_) {
    for (std::size_t i = 0; i < run.count; ++i) {
      brothers[--place] = run.rank - 1;
      if (run.rank > 1 && place > 0) rest[place - 1] = 0;
    }
  }
  const Code left = normalize(Word(system_, std::move(brothers)));
  return {sector_, increment(add(left, Unchecked::code(system_, std::move(rest))))};
}

}  // namespace metallic
