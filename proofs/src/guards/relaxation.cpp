#include "guards/relaxation.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <stdexcept>

// Fourier-Motzkin on the bounds, with the congruences left out. It ends in a false constant, or in a range
// for each unknown in terms of those that went after it, from which a short search picks a point. Neither is
// trusted: the point is tried on the guards, and the falsehood is derived again with `Atom`.
namespace metallic::proofs {
namespace {

class Relaxation {
 public:
  Relaxed settle(const Guards& guards) {
    start(guards);
    while (!falsehood_ && stages_.size() < slots_.size()) {
      if (!eliminate(cheapest_column())) return {};
    }
    Relaxed result;
    if (falsehood_) {
      const Atom sum = derived(*falsehood_, result.conflict);
      if (!sum.is_constant() || sum.constant >= 0)
        throw std::logic_error("a conflict of guards does not add up");
    } else if (choose(stages_.size())) {
      const auto holds = [&](const Guard* guard) { return guard->atom.holds_at(point_); };
      if (std::all_of(guards.begin(), guards.end(), holds)) result.point = point_;
    }
    return result;
  }

 private:
  static constexpr std::size_t kMostRows = 600;
  static constexpr std::int64_t kLargestFactor = 1 << 10;
  static constexpr std::int64_t kLargestConstant = 1 << 30;
  static constexpr int kMostTries = 400;
  static constexpr std::int64_t kTriesOfOneUnknown = 40;

  /// A form that is at least 0, with a column for each unknown in use.
  struct Row {
    std::array<std::int32_t, kSlots> factors{};
    std::int64_t constant = 0;
    /// Linear in the factors. A false match only drops a row, which is safe.
    std::uint64_t key = 0;
    /// It is a guard, or else the sum of multiples of two rows, or else the range of an unknown.
    const Guard* guard = nullptr;
    std::array<std::size_t, 2> parents{};
    std::array<std::int64_t, 2> multiples{};
  };
  /// An unknown, and the end in `bounds_` of the rows that held it when it went.
  struct Stage {
    std::size_t column;
    std::size_t end;
  };

  void start(const Guards& guards) {
    slots_.assign({kSlotOfQ});
    rows_.clear();
    live_.clear();
    bounds_.clear();
    stages_.clear();
    congruences_.clear();
    falsehood_.reset();
    gone_ = {};
    point_ = {};
    tries_ = 0;
    std::array<std::int32_t, kSlots> used{};
    for (const Guard* guard : guards) {
      for (std::size_t slot = 0; slot < kSlots; ++slot) used[slot] |= guard->atom.factors[slot];
    }
    add({.factors = {1}, .constant = -kSmallestQ});
    for (std::size_t slot = 0; slot < kSlots; ++slot) {
      if (used[slot] == 0 || slot == kSlotOfQ) continue;
      Row range;
      range.factors[slots_.size()] = 1;
      slots_.push_back(slot);
      add(range);
      range = {.factors = {1}, .constant = -1};
      range.factors[slots_.size() - 1] = -1;
      if (slot < kSlotOfQ) add(range);
    }
    for (const Guard* guard : guards) {
      Row row{.constant = guard->atom.constant, .guard = guard};
      for (std::size_t column = 0; column < slots_.size(); ++column)
        row.factors[column] = guard->atom.factors[slots_[column]];
      guard->atom.modulus == 0 ? add(row) : congruences_.push_back(&guard->atom);
    }
  }

  /// Unless a parallel row is as tight.
  void add(Row row) {
    std::int32_t divisor = 0;
    for (std::size_t column = 0; column < slots_.size() && divisor != 1; ++column) {
      if (row.factors[column] != 0)
        divisor = divisor == 0 ? std::abs(row.factors[column]) : std::gcd(divisor, row.factors[column]);
    }
    if (divisor == 0 && row.constant >= 0) return;
    if (divisor > 1) row.constant = floor_of(row.constant, divisor);
    for (std::size_t column = slots_.size(); column-- > 0;) {
      if (divisor > 1) row.factors[column] /= divisor;
      row.key = row.key * 0x9E3779B97F4A7C15ULL + static_cast<std::uint64_t>(row.factors[column]);
    }
    if (divisor == 0) falsehood_ = rows_.size();
    const auto parallel =
        std::find_if(live_.begin(), live_.end(), [&](std::size_t own) { return rows_[own].key == row.key; });
    if (parallel == live_.end()) {
      live_.push_back(rows_.size());
    } else if (rows_[*parallel].constant > row.constant || divisor == 0) {
      *parallel = rows_.size();
    } else {
      return;
    }
    rows_.push_back(row);
  }

  static std::int64_t floor_of(std::int64_t a, std::int64_t positive) {
    return positive == 1 ? a : a / positive - (a % positive < 0 ? 1 : 0);
  }

  /// q goes last, and so is chosen first.
  std::size_t cheapest_column() const {
    std::size_t best = 0;
    int least = std::numeric_limits<int>::max();
    for (std::size_t column = 1; column < slots_.size(); ++column) {
      if (gone_[column]) continue;
      int lower = 0;
      int upper = 0;
      for (const std::size_t row : live_) {
        lower += rows_[row].factors[column] > 0 ? 1 : 0;
        upper += rows_[row].factors[column] < 0 ? 1 : 0;
      }
      if (lower * upper < least) best = column;
      least = std::min(least, lower * upper);
    }
    return best;
  }

  /// False if the rows grow too many or too large.
  bool eliminate(std::size_t column) {
    const std::size_t first = bounds_.size();
    for (const int sign : {1, -1}) {
      for (const std::size_t row : live_) {
        if (sign * rows_[row].factors[column] > 0) bounds_.push_back(row);
      }
    }
    std::erase_if(live_, [&](std::size_t row) { return rows_[row].factors[column] != 0; });
    gone_[column] = true;
    stages_.push_back({column, bounds_.size()});
    std::size_t middle = first;
    while (middle < bounds_.size() && rows_[bounds_[middle]].factors[column] > 0) ++middle;

    // Where two bounds make an equation, the sums without either say nothing more.
    std::optional<std::array<std::size_t, 2>> equation;
    for (std::size_t low = first; low < middle; ++low) {
      for (std::size_t high = middle; high < bounds_.size(); ++high) {
        const Row& a = rows_[bounds_[low]];
        const Row& b = rows_[bounds_[high]];
        if (a.key + b.key == 0 && a.constant + b.constant <= 0) equation = {low, high};
      }
    }
    for (std::size_t low = first; low < middle; ++low) {
      for (std::size_t high = middle; high < bounds_.size() && !falsehood_; ++high) {
        if (equation && low != (*equation)[0] && high != (*equation)[1]) continue;
        if (!add_sum(bounds_[low], bounds_[high], column)) return false;
      }
    }
    return true;
  }

  bool add_sum(std::size_t lower, std::size_t upper, std::size_t column) {
    const Row& a = rows_[lower];
    const Row& b = rows_[upper];
    Row sum{.parents = {lower, upper}, .multiples = {-b.factors[column], a.factors[column]}};
    for (std::size_t own = 0; own < slots_.size(); ++own) {
      const std::int64_t factor = sum.multiples[0] * a.factors[own] + sum.multiples[1] * b.factors[own];
      if (std::abs(factor) > kLargestFactor) return false;
      sum.factors[own] = static_cast<std::int32_t>(factor);
    }
    sum.constant = sum.multiples[0] * a.constant + sum.multiples[1] * b.constant;
    if (std::abs(sum.constant) > kLargestConstant || rows_.size() > kMostRows) return false;
    add(sum);
    return true;
  }

  Atom derived(std::size_t index, Guards& used) const {
    const Row& row = rows_[index];
    if (row.guard != nullptr) {
      if (std::find(used.begin(), used.end(), row.guard) == used.end()) used.push_back(row.guard);
      return row.guard->atom;
    }
    if (row.multiples[0] > 0 && row.multiples[1] > 0) {
      const Linear first = row.multiples[0] * derived(row.parents[0], used).form();
      return Atom::of(first + row.multiples[1] * derived(row.parents[1], used).form());
    }
    Atom range{.constant = static_cast<std::int32_t>(row.constant)};
    for (std::size_t column = 0; column < slots_.size(); ++column)
      range.factors[slots_[column]] = row.factors[column];
    return range;
  }

  /// Whether the congruences hold that speak only of the unknowns from this stage on.
  bool congruences_hold(std::size_t stage) const {
    return std::all_of(congruences_.begin(), congruences_.end(), [&](const Atom* atom) {
      for (std::size_t earlier = 0; earlier < stage; ++earlier) {
        if (atom->factors[slots_[stages_[earlier].column]] != 0) return true;
      }
      return atom->factors[slots_[stages_[stage].column]] == 0 || atom->holds_at(point_);
    });
  }

  /// Gives values to the unknowns of the first `count` stages, from the last of them back.
  bool choose(std::size_t count) {
    if (count == 0) return true;
    const std::size_t column = stages_[count - 1].column;
    std::int64_t& value = point_[slots_[column]] = 0;
    std::int64_t low = 0;
    std::int64_t high = kLargestConstant;
    for (std::size_t i = count > 1 ? stages_[count - 2].end : 0; i < stages_[count - 1].end; ++i) {
      const Row& row = rows_[bounds_[i]];
      std::int64_t rest = row.constant;
      for (std::size_t own = 0; own < slots_.size(); ++own) rest += row.factors[own] * point_[slots_[own]];
      if (row.factors[column] > 0) low = std::max(low, -floor_of(rest, row.factors[column]));
      if (row.factors[column] < 0) high = std::min(high, floor_of(rest, -row.factors[column]));
    }
    low = std::max(low, column == 0 ? kSmallestQ : 0);
    if (column != 0 && slots_[column] < kSlotOfQ) high = std::min(high, point_[kSlotOfQ] - 1);
    high = std::min(high, low + kTriesOfOneUnknown);
    for (value = low; value <= high && ++tries_ <= kMostTries; ++value) {
      if (congruences_hold(count - 1) && choose(count - 1)) return true;
    }
    return false;
  }

  /// Of each column; the first is that of q.
  std::vector<std::size_t> slots_;
  std::vector<Row> rows_;
  std::vector<std::size_t> live_;
  std::vector<std::size_t> bounds_;
  std::vector<Stage> stages_;
  std::array<bool, kSlots> gone_{};
  std::vector<const Atom*> congruences_;
  std::optional<std::size_t> falsehood_;
  Point point_{};
  int tries_ = 0;
};

}  // namespace

Relaxed relaxed(const Guards& guards) {
  // Its tables are used again, as it runs a million times in one decision.
  thread_local Relaxation relaxation;
  return relaxation.settle(guards);
}

}  // namespace metallic::proofs
