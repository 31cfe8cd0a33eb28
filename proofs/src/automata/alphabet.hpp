#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "automata/forest.hpp"

namespace metallic::proofs {

using Bits = std::vector<std::uint64_t>;

/// The cells into which some guards cut the constants and digits. Each guard holds on all of a cell or on
/// none of it, so for those guards the cells are a finite alphabet that serves every q.
class Alphabet {
 public:
  /// A cell, and what a function gives on it.
  struct Entry {
    std::uint32_t cell;
    std::uint32_t value;
  };

  /// Nothing if there are more than `most` cells.
  static std::optional<Alphabet> of(Guards guards, std::size_t most);

  std::size_t size() const { return size_; }
  /// The cells that meet some of its guards, or negations of them.
  Bits cells_in(const Guards& guards) const;
  /// Null for another guard.
  const Bits* cells_of(const Guard* guard) const;
  /// A small tree for the function. It reorders the entries.
  Ref tree_of(std::vector<Entry>& function, Forest& forest) const;

 private:
  class TreeBuilder;

  Guards guards_;
  std::size_t size_ = 0;
  std::unordered_map<const Guard*, Bits> cells_of_;
  /// For each cell, `stride_` bytes: 1 for each guard that holds.
  std::vector<std::uint8_t> signs_;
  std::size_t stride_ = 0;
};

}  // namespace metallic::proofs
