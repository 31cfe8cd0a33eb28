#pragma once

#include <limits>

#include "columns.hpp"
#include "liveness.hpp"

namespace metallic::conditions {

/// The mark of a sweep's moving place.
inline constexpr std::size_t kMoving = std::numeric_limits<std::size_t>::max();
/// What a place holds between a round that sets it and a later one that was guessed to set it again.
inline constexpr std::size_t kStale = kMoving - 1;
/// How far from that place a sweep may look.
inline constexpr std::int64_t kReach = 4;

/// A sweep that asks for the top of a table that it writes must rise, and write it no farther ahead than
/// this.
inline constexpr std::int64_t kAheadOfTop = 1;

/// Whether its values can be tried one by one.
inline bool is_small(const Local& local) {
  constexpr std::int64_t kMostValues = 64;
  return local.is_range() && !local.low.adds_p && !local.high.adds_p &&
         local.high.offset - local.low.offset < kMostValues;
}

/// A mark and a distance above it.
using Spot = std::pair<std::size_t, std::int64_t>;

/// Nothing if the form is no place.
std::optional<Spot> spot_of(const Linear& form);

/// What is known between two stages, besides their columns.
struct Knowledge {
  /// By local.
  std::vector<Linear> scalars{};
  /// Of the tables that have not been written since they had one.
  std::map<std::size_t, Source> sources{};
  /// By table, the mark of its top.
  std::map<std::size_t, std::size_t> tops{};
  /// Likewise at the start of a sweep, for tables that it writes.
  std::map<std::size_t, std::size_t> former_tops{};
  /// Marks that stand at spots, for those that a sweep cannot reach.
  std::map<Spot, std::size_t> far_marks{};
};

/// One way through instructions that all work around one mark.
struct Block {
  std::size_t at = 0;
  std::vector<Linear> scalars{};
  std::optional<std::size_t> anchor{};
  Tests tests{};
  /// By table and distance from the anchor.
  std::map<std::pair<std::size_t, std::int64_t>, Linear> written{};
};

/// Thrown where a digit of a table without a source moves to another place. The table needs a variable first.
struct NeedsSource {};
/// Thrown where a sweep is compared with a spot that has no mark.
struct NeedsMark {
  Spot spot;
};

/// Runs instructions on forms instead of numbers. A way that has a fault is left out.
class BlockRunner {
 public:
  BlockRunner(const Algorithm& algorithm, const Liveness& live, const Knowledge& known, Effort& effort)
      : algorithm_(algorithm), live_(live), known_(known), effort_(effort) {}

  /// Each way on, up to a loop, a call, a whole table, the end, or what needs another anchor; and if `loop`
  /// is given, not far beyond it. No scalar then depends on a cell.
  std::vector<Block> ways_from(Block block, const Loop* loop = nullptr) const;
  Tasks tasks_of(const Block& block) const;

 private:
  bool ends_block(const Block& block, const Loop* loop) const;
  void execute(Block& block, bool in_sweep) const;
  void settle_scalars(Block& block) const;
  Linear evaluate(Block& block, const Expr& expr) const;
  std::int64_t value_of_small(const Block& block, std::size_t local) const;
  Linear divide(Block& block, const Expr& expr) const;
  bool compare_with_changing_top(Block& block, const Instruction& branch, bool& holds) const;
  std::int64_t distance_to(Block& block, const Expr& place) const;
  Linear as_sides(Block& block, const Linear& difference) const;
  Linear moved_to(std::int64_t home, const Linear& form, Tasks& tasks) const;
  [[noreturn]] void refuse(const Block& block, const std::string& what) const;

  const Algorithm& algorithm_;
  const Liveness& live_;
  const Knowledge& known_;
  Effort& effort_;
};

}  // namespace metallic::conditions
