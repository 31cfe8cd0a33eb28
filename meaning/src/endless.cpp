#include <algorithm>
#include <map>

#include "machine.hpp"

// A run never stops if it comes back to a state, or if some rounds of a loop repeat for ever while integers
// drift, as when a place runs up the zeros. For the second, the rounds are run with each integer standing for
// `value + t * drift`, and every step must go the same way for all t >= 0.
namespace metallic::meaning {
namespace {

constexpr int kLongestPeriod = 12;

Wide cell_of(const oracles::Digits& table, Wide place) {
  return place < std::ssize(table) ? table[static_cast<std::size_t>(place)] : 0;
}

class Drift {
 public:
  /// `later` is `machine` some rounds on.
  Drift(const Machine& machine, const Machine& later)
      : start_(machine), later_(later), machine_(machine), uses_(machine.locals.size()) {
    for (std::size_t i = 0; i < uses_.size(); ++i)
      drifts_.push_back(Wide{later.locals[i].integer} - machine.locals[i].integer);
  }

  bool goes_on_for_ever() {
    const std::vector<Wide> at_first = drifts_;
    while (machine_.steps < later_.steps && steady_) {
      follow(machine_.instruction());
      machine_.step();
    }
    for (std::size_t table = 0; table < uses_.size(); ++table) steady_ = steady_ && comes_back(table);
    return steady_ && drifts_ == at_first;
  }

 private:
  struct Use {
    /// Of the places that move: their one drift, and the lowest of them.
    Wide drift = 0;
    Wide lowest = 0;
    bool at_fixed_place = false;
    bool written = false;
    bool whole = false;
    /// Of the cells at fixed places that were written.
    std::map<Wide, Wide> cell_drifts{};
  };

  void require(bool condition) { steady_ = steady_ && condition; }

  Wide growth(std::size_t table, Wide place) const {
    return cell_of(later_.locals[table].table, place) - cell_of(start_.locals[table].table, place);
  }

  /// Returns the drift of the cell.
  Wide touch(std::size_t table, const Expr& index) {
    const Wide place = machine_.evaluate(index);
    const Wide drift = drift_of(index);
    Use& use = uses_[table];
    if (drift == 0) {
      use.at_fixed_place = true;
      return use.cell_drifts.try_emplace(place, growth(table, place)).first->second;
    }
    require(drift > 0 && (use.drift == 0 || use.drift == drift));
    use.lowest = use.drift == 0 ? place : std::min(use.lowest, place);
    use.drift = drift;
    return 0;
  }

  Wide drift_of(const Expr& expr) {
    using Kind = Expr::Kind;
    if (expr.kind == Kind::scalar) return drifts_[expr.local];
    if (expr.kind == Kind::cell) return touch(expr.local, expr.operands[0]);
    if (expr.kind == Kind::top) uses_[expr.local].whole = true;
    if (expr.operands.empty()) return 0;
    const Wide a = drift_of(expr.operands[0]);
    const Wide b = drift_of(expr.operands[1]);
    if (expr.kind == Kind::sum) return a + b;
    if (expr.kind == Kind::difference) return a - b;
    require(a == 0 && b == 0);
    return 0;
  }

  void follow(const Instruction& instruction) {
    using Kind = Instruction::Kind;
    if (instruction.kind == Kind::set) {
      const Wide drift = drifts_[instruction.target] = drift_of(instruction.first);
      constexpr Wide kLargest = Wide{1} << 64;
      require(drift == 0 || (!machine_.algorithm->locals[instruction.target].is_range() && drift < kLargest &&
                             drift > -kLargest));
    } else if (instruction.kind == Kind::set_cell) {
      const Wide drift = drift_of(instruction.second);
      touch(instruction.target, instruction.first);
      Use& use = uses_[instruction.target];
      use.written = true;
      if (drift_of(instruction.first) == 0) use.cell_drifts[machine_.evaluate(instruction.first)] = drift;
      require(drift == 0 || drift_of(instruction.first) == 0);
    } else if (instruction.kind == Kind::branch) {
      const Wide gap = machine_.evaluate(instruction.first) - machine_.evaluate(instruction.second);
      const Wide drift = drift_of(instruction.first) - drift_of(instruction.second);
      require(drift == 0 || (drift > 0 ? gap > 0 : gap < 0));
    } else {
      for (std::size_t local = 0; local < uses_.size(); ++local) {
        if (!instruction.reads(local) && !instruction.writes(local)) continue;
        uses_[local].whole = true;
        uses_[local].written = uses_[local].written || instruction.writes(local);
        require(drifts_[local] == 0);
      }
    }
  }

  /// Whether the next rounds find the table as these did.
  bool comes_back(std::size_t table) const {
    const Use& use = uses_[table];
    const oracles::Digits& before = start_.locals[table].table;
    const oracles::Digits& after = later_.locals[table].table;
    for (const auto& cell : use.cell_drifts) {
      if (cell.second != growth(table, cell.first)) return false;
    }
    if (use.drift == 0) return !use.whole || (before == after && !(use.written && use.at_fixed_place));
    if (use.written && (use.whole || use.at_fixed_place)) return false;
    for (Wide place = use.lowest; place < std::max(std::ssize(before), std::ssize(after)); ++place) {
      if (cell_of(before, place) != cell_of(after, place + use.drift)) return false;
    }
    return true;
  }

  const Machine& start_;
  const Machine& later_;
  Machine machine_;
  std::vector<Wide> drifts_;
  std::vector<Use> uses_;
  bool steady_ = true;
};

}  // namespace

std::string why_endless(const Machine& machine, std::int64_t steps) try {
  const std::string loop = "never stops: the loop in line " + std::to_string(machine.instruction().line);
  Machine later = machine;
  for (int period = 0;
       later.steps - machine.steps < steps && later.instruction().kind != Instruction::Kind::stop;) {
    later.step();
    if (later.at != machine.at) continue;
    // Nothing that a run does depends on a list.
    const auto same = [](const Value& a, const Value& b) {
      return a.integer == b.integer && a.table == b.table;
    };
    if (std::equal(later.locals.begin(), later.locals.end(), machine.locals.begin(), same))
      return loop + " comes back to the same state";
    if (++period <= kLongestPeriod && Drift(machine, later).goes_on_for_ever())
      return loop + " runs on for ever";
  }
  return "";
} catch (const Derailment&) {
  // The run itself will come to it.
  return "";
}

}  // namespace metallic::meaning
