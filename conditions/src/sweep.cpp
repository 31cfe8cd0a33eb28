#include "sweep.hpp"

#include <algorithm>
#include <deque>

namespace metallic::conditions {
namespace {

/// The literal that the instruction adds to its target, if that is what it does.
std::optional<std::int64_t> step_of(const Instruction& instruction) {
  const Expr& value = instruction.first;
  if (instruction.kind != Instruction::Kind::set ||
      (value.kind != Expr::Kind::sum && value.kind != Expr::Kind::difference))
    return std::nullopt;
  for (std::size_t i = 0; i < (value.kind == Expr::Kind::sum ? 2U : 1U); ++i) {
    const Expr& own = value.operands[i];
    const Expr& other = value.operands[1 - i];
    if (own.kind == Expr::Kind::scalar && own.local == instruction.target &&
        other.kind == Expr::Kind::literal)
      return value.kind == Expr::Kind::sum ? other.literal : -other.literal;
  }
  return std::nullopt;
}

bool indexes_with(const Expr& expr, std::size_t local) {
  if (expr.kind == Expr::Kind::cell && expr.operands[0].mentions(local)) return true;
  return std::any_of(expr.operands.begin(), expr.operands.end(),
                     [&](const Expr& inner) { return indexes_with(inner, local); });
}

class Sweep {
 public:
  Sweep(const Algorithm& algorithm, std::size_t loop, const Liveness& live, const Knowledge& known,
        std::size_t& marks, Effort& effort)
      : algorithm_(algorithm),
        number_(loop),
        loop_(algorithm.loops[loop]),
        live_(live),
        known_(known),
        runner_(algorithm, live, known, effort),
        marks_(marks),
        effort_(effort) {}

  std::vector<SweepExit> exits() {
    const Spot entry = find_moving_places();
    std::vector<Linear> scalars = known_.scalars;
    for (const std::size_t local : moving_)
      scalars[local] = scalars[local] - form_at(entry) + place_of(kMoving);
    point_of(loop_.head, scalars);
    for (std::size_t point = 0; point < points_.size(); ++point) {
      if (points_[point].first == loop_.head)
        add_rounds(point, {points_[point].first, points_[point].second, kMoving}, 1);
    }
    return stages(entry);
  }

 private:
  /// An instruction, and the scalars there.
  using Point = std::pair<std::size_t, std::vector<Linear>>;

  struct Round {
    Tasks tasks;
    std::size_t next;
    /// How far the place moves on; 0 if the loop ends.
    std::int64_t step;
  };

  static Linear form_at(const Spot& spot) { return place_of(spot.first) + spot.second; }
  [[noreturn]] void give_up(const std::string& cause) const { throw NoSweep{number_, cause}; }

  std::size_t point_of(std::size_t at, const std::vector<Linear>& scalars) {
    constexpr std::size_t kMostPoints = 1200;
    const auto found = numbers_.try_emplace({at, scalars}, points_.size());
    if (found.second) points_.push_back(found.first->first);
    if (points_.size() > kMostPoints) give_up("its integers take too many values");
    return found.first->second;
  }

  /// Returns the spot where the first of them starts.
  Spot find_moving_places() {
    std::vector<std::size_t> indices;
    for (std::size_t at = loop_.head; at < loop_.end; ++at) {
      const Instruction& instruction = algorithm_.instructions[at];
      const std::optional<std::int64_t> step = step_of(instruction);
      const std::size_t target = instruction.target;
      if (instruction.kind != Instruction::Kind::set || algorithm_.locals[target].is_range() ||
          !live_[loop_.head][target])
        continue;
      if (is_index(target)) indices.push_back(target);
      if (!step || (algorithm_.locals[target].type != Local::Type::place && !is_index(target))) continue;
      if (moving_.empty()) direction_ = *step < 0 ? -1 : 1;
      if (std::find(moving_.begin(), moving_.end(), target) == moving_.end()) moving_.push_back(target);
    }
    if (moving_.empty()) give_up("no place moves in it by a literal");
    const std::optional<Spot> entry = spot_of(known_.scalars[moving_.front()]);
    const auto starts_near = [&](std::size_t local) {
      return (known_.scalars[local] - form_at(*entry)).is_constant();
    };
    if (!entry || !std::all_of(moving_.begin(), moving_.end(), starts_near))
      give_up("two places move in it that start at no fixed distance");
    for (const std::size_t local : indices) {
      if (starts_near(local) && std::find(moving_.begin(), moving_.end(), local) == moving_.end())
        moving_.push_back(local);
    }
    return *entry;
  }

  bool asks_for_top(std::size_t table) const {
    const auto is_top = [&](const Expr& expr) { return expr.kind == Expr::Kind::top && expr.local == table; };
    return known_.former_tops.contains(table) &&
           std::any_of(&algorithm_.instructions[loop_.head], &algorithm_.instructions[loop_.end],
                       [&](const Instruction& one) {
                         return one.kind == Instruction::Kind::branch &&
                                (is_top(one.first) || is_top(one.second));
                       });
  }

  bool is_index(std::size_t local) const {
    return std::any_of(&algorithm_.instructions[loop_.head], &algorithm_.instructions[loop_.end],
                       [&](const Instruction& one) {
                         return indexes_with(one.first, local) || indexes_with(one.second, local) ||
                                (one.kind == Instruction::Kind::set_cell && one.first.mentions(local));
                       });
  }

  /// A round goes on until the place has moved on, so it may pass the head a few times.
  void add_rounds(std::size_t point, Block from, int passes) {
    constexpr int kMostPasses = 4;
    from.at = loop_.head + 1;
    for (const Block& block : runner_.ways_from(std::move(from), &loop_)) {
      if (block.at != loop_.head) {
        add_round(point, block, 0);
        continue;
      }
      const std::optional<Spot> now = spot_of(block.scalars[moving_.front()]);
      if (!now || now->first != kMoving) give_up("its place jumps");
      const std::int64_t step = direction_ * now->second;
      if (step > 0) add_round(point, block, step);
      if (step <= 0 && passes < kMostPasses) add_rounds(point, block, passes + 1);
      if (step < 0 && passes == kMostPasses) give_up("its place moves both ways");
    }
  }

  /// A place that stays behind gets a mark, in the round that is guessed to be the last to set it.
  void add_round(std::size_t point, Block block, std::int64_t step) {
    for (std::size_t local = 0; local < block.scalars.size(); ++local) {
      Linear& value = block.scalars[local];
      if (step == 0 && value.factors.contains({Unknown::Kind::place, kStale})) return;
      if (!value.factors.contains({Unknown::Kind::place, kMoving})) continue;
      const std::optional<Spot> spot = spot_of(value);
      if (!spot || std::abs(spot->second - direction_ * step) > kReach)
        give_up("two of its places move apart");
      if (step > 0 && std::find(moving_.begin(), moving_.end(), local) != moving_.end()) continue;
      if (step > 0) {
        Block stale = block;
        stale.scalars[local] = place_of(kStale);
        add_round(point, std::move(stale), step);
      }
      const auto mark = own_marks_.try_emplace(step == 0 ? kMoving : local, marks_);
      marks_ += mark.second ? 1 : 0;
      if (!add_test(block.tests, side_of(mark.first->second), kEqual)) return;
      value = place_of(mark.first->second) + spot->second;
    }
    for (const std::size_t local : moving_) {
      if (block.scalars[local].factors.contains({Unknown::Kind::place, kMoving}))
        block.scalars[local] = block.scalars[local] - direction_ * step;
    }
    for (const auto& write : block.written) {
      if (asks_for_top(write.first.first) && (direction_ < 0 || write.first.second > kAheadOfTop))
        give_up("it asks for the top of a table that it has written ahead of its place");
    }
    Round round{runner_.tasks_of(block), point_of(block.at, block.scalars), step};
    for (const auto& task : round.tasks) {
      if (std::abs(task.first) > kReach || step > 2 * kReach) give_up("it works too far from its place");
      behind_ = std::max(behind_, -direction_ * task.first);
    }
    rounds_[point].push_back(std::move(round));
  }

  /// Between two places: the point, the places until its round, and the tasks of the next places.
  using State = std::tuple<std::size_t, std::int64_t, std::deque<Task>>;

  /// The automaton reads `behind_` places behind the moving one, so that no round has a task at a place that
  /// is already read.
  std::optional<std::deque<Task>> with_tasks(std::deque<Task> pending, const Tasks& tasks) const {
    for (const auto& task : tasks) {
      const auto index = static_cast<std::size_t>(direction_ * task.first + behind_);
      pending.resize(std::max(pending.size(), index + 1));
      std::optional<Task> joined = followed_by(pending[index], task.second);
      if (!joined) return std::nullopt;
      pending[index] = std::move(*joined);
    }
    return pending;
  }

  std::vector<SweepExit> stages(Spot entry) {
    if (std::abs(entry.second) > kReach) {
      if (!known_.far_marks.contains(entry)) throw NeedsMark{entry};
      entry = {known_.far_marks.at(entry), 0};
    }
    behind_ = std::max(behind_, direction_ * entry.second);
    Task arrival;
    add_test(arrival.tests, side_of(entry.first), kEqual);

    // State 0 waits for the loop to begin, and may also act as if it had.
    std::vector<State> states{{0, 0, *with_tasks({}, {{-entry.second, arrival}})}};
    std::map<State, std::size_t> numbers;
    Stage stage{{{0, 0}}};
    const auto add_edge = [&](std::size_t from, std::size_t point, std::int64_t gap,
                              std::deque<Task> pending) {
      constexpr std::size_t kWorkOfEdge = 20;
      effort_.spend(kWorkOfEdge);
      const Task task = pending.empty() ? Task() : pending.front();
      if (!pending.empty()) pending.pop_front();
      const auto target = numbers.try_emplace({point, gap, std::move(pending)}, states.size());
      if (target.second) states.push_back(target.first->first);
      stage.edges.push_back({from, target.first->second, task});
    };
    for (std::size_t from = 0; from < states.size(); ++from) {
      const auto [point, gap, pending] = State(states[from]);
      if (gap > 0 || points_[point].first != loop_.head) {
        add_edge(from, point, std::max<std::int64_t>(gap - 1, 0), pending);
        continue;
      }
      for (const Round& round : rounds_[point]) {
        if (auto more = with_tasks(pending, round.tasks))
          add_edge(from, round.next, std::max<std::int64_t>(round.step - 1, 0), std::move(*more));
      }
    }
    if (direction_ < 0) {
      for (Stage::Edge& edge : stage.edges) std::swap(edge.from, edge.to);
    }
    std::vector<SweepExit> found;
    for (std::size_t point = 0; point < points_.size(); ++point) {
      const auto last = numbers.find({point, 0, {}});
      if (points_[point].first == loop_.head || last == numbers.end()) continue;
      effort_.spend(stage.edges.size());
      (direction_ > 0 ? stage.finish : stage.start) = last->second;
      found.push_back({stage, points_[point].first, points_[point].second});
    }
    return found;
  }

  const Algorithm& algorithm_;
  std::size_t number_;
  const Loop& loop_;
  const Liveness& live_;
  const Knowledge& known_;
  BlockRunner runner_;
  std::size_t& marks_;
  Effort& effort_;

  std::vector<std::size_t> moving_;
  std::int64_t direction_ = 1;
  std::int64_t behind_ = 0;
  std::vector<Point> points_;
  std::map<Point, std::size_t> numbers_;
  std::map<std::size_t, std::vector<Round>> rounds_;
  /// By local; and for `kMoving`, the mark where the loop ends.
  std::map<std::size_t, std::size_t> own_marks_;
};

}  // namespace

std::vector<SweepExit> sweep(const Algorithm& algorithm, std::size_t loop, const Liveness& live,
                             const Knowledge& known, std::size_t& marks, Effort& effort) {
  return Sweep(algorithm, loop, live, known, marks, effort).exits();
}

}  // namespace metallic::conditions
