#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace metallic::proofs::finite {

using Index = std::uint32_t;
using Key = std::vector<std::int32_t>;
using KeyView = std::span<const std::int32_t>;

inline std::uint64_t scrambled(std::uint64_t bits) {
  bits *= 0x9E3779B97F4A7C15ULL;
  return bits ^ (bits >> 29);
}

/// Numbers short lists of integers from 0, as they are first seen. Nearly all the time of the engine is spent
/// here, so the lists share one array and nothing is allocated for each.
class KeyTable {
 public:
  Index operator()(KeyView key) {
    std::uint64_t hash = key.size();
    for (const std::int32_t value : key) hash = scrambled(hash + static_cast<Index>(value));
    return number(key, hash, [&](KeyView other) {
      // Too short for the call of `memcmp` that `std::equal` makes.
      return std::mismatch(key.begin(), key.end(), other.begin()).first == key.end();
    });
  }

  /// For keys with an equality of their own. `is_same` is asked only about keys of the same size.
  template <class IsSame>
  Index number(KeyView key, std::uint64_t hash, const IsSame& is_same) {
    if (2 * size() >= slots_.size()) grow();
    const auto mark = static_cast<Index>(scrambled(hash) >> 32);
    for (std::size_t at = mark;; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.number == kFree) {
        slot = {mark, static_cast<Index>(size())};
        pool_.insert(pool_.end(), key.begin(), key.end());
        ends_.push_back(static_cast<Index>(pool_.size()));
        return slot.number;
      }
      if (slot.mark != mark) continue;
      const KeyView other = (*this)[slot.number];
      if (other.size() == key.size() && is_same(other)) return slot.number;
    }
  }

  /// Valid until the next key is added.
  KeyView operator[](std::size_t number) const {
    return {pool_.data() + ends_[number], ends_[number + 1] - ends_[number]};
  }
  std::size_t size() const { return ends_.size() - 1; }
  /// The integers that it holds.
  std::size_t cells() const { return pool_.size() + ends_.size() + 2 * slots_.size(); }

  void clear() {
    pool_.clear();
    ends_.resize(1);
    std::fill(slots_.begin(), slots_.end(), Slot{});
  }

 private:
  static constexpr Index kFree = ~Index{0};

  struct Slot {
    Index mark = 0;
    Index number = kFree;
  };

  void grow() {
    std::vector<Slot> larger(std::max<std::size_t>(64, 2 * slots_.size()));
    for (const Slot& slot : slots_) {
      if (slot.number == kFree) continue;
      std::size_t at = slot.mark;
      while (larger[at & (larger.size() - 1)].number != kFree) ++at;
      larger[at & (larger.size() - 1)] = slot;
    }
    slots_ = std::move(larger);
  }

  Key pool_;
  std::vector<Index> ends_{0};
  std::vector<Slot> slots_;
};

}  // namespace metallic::proofs::finite
