#include <algorithm>
#include <string>

#include "huge_pages.hpp"
#include "metallic/ball.hpp"
#include "metallic/error.hpp"

// A ring has one black tile for each tile of the ring inside it, and they are spread as evenly as can be:
// among its first j tiles, ceil(j * inner size / size) are black. So the remainder of that quotient
// gives each status in turn, as in drawing a line on a grid, and a row needs no other row.
namespace metallic {

void Ball::fill_ring(Index distance, Index first, Index last, Index* row) const {
  const auto number = static_cast<std::size_t>(distance);
  const Ring inner = rings_[number - 1];
  const Ring ring = rings_[number];
  const bool has_sons = distance < radius();
  const Index outer_end = has_sons ? rings_[number + 1].end : 0;
  const bool touches_own_ring = tiling_ == Tiling::q3;
  const auto q = static_cast<Index>(system_.q());

  const Index blacks = distance == 1 ? 0 : inner.size();
  const std::int64_t offset = first - ring.begin;
  const std::int64_t blacks_before = (offset * blacks + ring.size() - 1) / ring.size();
  auto slack = static_cast<Index>(blacks_before * ring.size() - offset * blacks);
  auto father = static_cast<Index>(distance == 1 ? 0 : inner.begin + blacks_before - 1);
  auto son = static_cast<Index>(ring.end + offset * q - blacks_before);

  for (Index tile = first; tile < last; ++tile) {
    const bool black = slack < blacks;
    slack += (black ? ring.size() : 0) - blacks;
    father += black ? 1 : 0;
    *row++ = father;
    if (black) *row++ = (father == inner.begin ? inner.end : father) - 1;
    if (touches_own_ring) *row++ = (tile == ring.begin ? ring.end : tile) - 1;
    const Index sons = black ? q - 1 : q;
    if (has_sons) {
      for (Index rank = 0; rank < sons; ++rank) *row++ = son++;
      *row++ = son == outer_end ? ring.end : son;
    } else {
      row += sons + 1;
    }
    if (touches_own_ring) *row++ = tile + 1 == ring.end ? ring.begin : tile + 1;
  }
}

void Ball::fill(Index first, std::span<Index> rows) const {
  const std::int64_t count = std::ssize(rows) / sides_;
  if (first < 0 || first + count > size() || count * sides_ != std::ssize(rows)) {
    throw Error(std::to_string(rows.size()) + " entries from tile " + std::to_string(first) +
                " on are not whole rows of a ball of " + std::to_string(size()) + " tiles with " +
                std::to_string(sides_) + " sides");
  }
  std::fill(rows.begin(), rows.end(), kOutside);
  const auto last = static_cast<Index>(first + count);
  if (first == 0 && last > 0 && radius() > 0) {
    for (Index side = 1; side <= sides_; ++side) rows.data()[side - 1] = side;
  }
  for (Index distance = 1; distance <= radius(); ++distance) {
    const Ring ring = rings_[static_cast<std::size_t>(distance)];
    const Index from = std::max(first, ring.begin);
    const Index to = std::min(last, ring.end);
    if (from < to) fill_ring(distance, from, to, rows.data() + std::ptrdiff_t{from - first} * sides_);
  }
}

std::vector<Ball::Index> Ball::adjacency() const {
  // Growing by pieces that fit the cache sends each entry to memory once.
  constexpr Index kEntriesAtOnce = 4096;
  const Index rows_at_once = kEntriesAtOnce / sides_ + 1;
  const auto width = static_cast<std::size_t>(sides_);
  std::vector<Index> entries;
  entries.reserve(static_cast<std::size_t>(size()) * width);
  prefer_huge_pages(entries.data(), entries.capacity() * sizeof(Index));
  for (Index first = 0; first < size(); first += rows_at_once) {
    const std::size_t done = entries.size();
    entries.resize(static_cast<std::size_t>(std::min(first + rows_at_once, size())) * width);
    fill(first, std::span(entries).subspan(done));
  }
  return entries;
}

}  // namespace metallic
