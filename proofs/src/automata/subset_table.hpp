#pragma once

#include <functional>
#include <span>

#include "automata/alphabet.hpp"

namespace metallic::proofs {

/// The subset construction over a finite alphabet. It moves 64 sets at a time, one in each bit of a word.
class SubsetTable {
 public:
  /// `from` has a word for each element: the sets that hold it. It fills `to`, which is all 0, in the same
  /// way.
  using Move = std::function<void(std::size_t letter, const Bits& from, Bits& to)>;

  SubsetTable(std::size_t elements, std::size_t letters) : words_((elements + 63) / 64), next_(letters) {}

  /// Numbers the sets from 0 as they are first seen.
  std::uint32_t number_of(std::span<const std::uint64_t> wanted);
  /// Finds all that those sets lead to. False if they are more than `most`.
  bool close(const Move& move, std::size_t most);

  std::size_t size() const { return sets_.size() / words_; }
  std::size_t words() const { return words_; }
  std::span<const std::uint64_t> set(std::size_t number) const { return {&sets_[number * words_], words_}; }
  /// By the number of a set.
  const std::vector<std::uint32_t>& after(std::size_t letter) const { return next_[letter]; }

 private:
  std::uint32_t& place_of(std::span<const std::uint64_t> wanted);

  std::size_t words_;
  Bits sets_;
  /// Open addressing: the number of a set plus 1, or 0.
  std::vector<std::uint32_t> places_ = std::vector<std::uint32_t>(256);
  std::vector<std::vector<std::uint32_t>> next_;
};

}  // namespace metallic::proofs
