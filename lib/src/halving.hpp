#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "metallic/number.hpp"

// With L_0 = 2, L_1 = q and the recurrence of the m_i, and with m_(-1) = 0,
//   m_(h+i) = L_h m_i + m_(h-2-i)   for 0 <= i < h.
// So the digits above place h are worth L_h times their own value, plus their mirror image laid over the
// digits below. One product, or one division, thus splits a word in two as a power of ten does in decimal.
namespace metallic {

/// Where a word is split, again and again, until its pieces are short.
class Halving {
 public:
  struct Split {
    /// h.
    std::size_t place;
    /// L_h.
    Number factor;
  };

  Halving(System system, std::size_t length, std::size_t longest_piece) {
    std::size_t count = 0;
    for (; length > longest_piece; ++count) length = (length + 1) / 2;
    if (count == 0) return;
    Number lower = 2;
    Number factor = system.q();
    for (std::size_t h = 1; h < length; ++h) lower = std::exchange(factor, factor * system.q() - lower);
    splits_.push_back({length, std::move(factor)});
    while (splits_.size() < count) {
      const Split& last = splits_.back();
      splits_.push_back({2 * last.place, last.factor * last.factor - 2});
    }
  }

  /// The height of the whole word. A piece of height 0 is short, and its halves are one lower than a piece.
  std::size_t height() const { return splits_.size(); }
  /// Needs a height of 1 or more.
  const Split& split(std::size_t height) const { return splits_[height - 1]; }

 private:
  std::vector<Split> splits_;
};

}  // namespace metallic
