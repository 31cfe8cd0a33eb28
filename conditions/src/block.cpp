#include "block.hpp"

#include <algorithm>

#include "forks.hpp"

namespace metallic::conditions {
namespace {

Linear form_of(const Limit& limit) { return limit.adds_p ? q_plus(2) + limit.offset : Linear(limit.offset); }

}  // namespace

std::optional<Spot> spot_of(const Linear& form) {
  if (form.is_constant()) return Spot{kOrigin, form.constant};
  const auto& only = *form.factors.begin();
  if (form.factors.size() > 1 || only.first.kind != Unknown::Kind::place || only.second != 1)
    return std::nullopt;
  return Spot{only.first.id, form.constant};
}

void BlockRunner::refuse(const Block& block, const std::string& what) const {
  throw Obstacle{"line " + std::to_string(algorithm_.instructions[block.at].line) + " " + what};
}

/// Ahead of a rising sweep the table is as it was, so its top is the former one, or near the moving place, or
/// so far behind that the place is above it. False if the branch is no such comparison.
bool BlockRunner::compare_with_changing_top(Block& block, const Instruction& branch, bool& holds) const {
  constexpr std::int64_t kBehind = -1;
  const bool top_first = branch.first.kind == Expr::Kind::top;
  const Expr& top = top_first ? branch.first : branch.second;
  if (top.kind != Expr::Kind::top || !known_.former_tops.contains(top.local)) return false;
  const std::optional<Spot> place = spot_of(evaluate(block, top_first ? branch.second : branch.first));
  if (!place || place->first != kMoving || place->second < kBehind || place->second > kAheadOfTop)
    return false;
  // The sign of the place minus the top.
  std::optional<Linear> sign;
  if (decide(block, side_of(known_.former_tops.at(top.local), kAheadOfTop), kLess)) sign = -1;
  for (std::int64_t offset = kAheadOfTop; offset >= place->second && !sign; --offset) {
    const auto written = block.written.find({top.local, offset});
    if (decide(block, side_of(kOrigin, offset), kLess | kEqual)) {
      sign = side_of(kOrigin, place->second);
    } else if (decide(block, written == block.written.end() ? cell_of(top.local, offset) : written->second,
                      kLess | kGreater)) {
      sign = place->second - offset;
    }
  }
  holds = decide(block, (top_first ? -1 : 1) * sign.value_or(1), branch.signs);
  return true;
}

void BlockRunner::execute(Block& block, bool in_sweep) const {
  const Instruction& instruction = algorithm_.instructions[block.at];
  const auto number = [&](const Expr& expr) {
    Linear value = evaluate(block, expr);
    if (value.has(Unknown::Kind::place))
      refuse(block, "keeps a place as a digit or in a range; give the variable the type place");
    return value;
  };
  std::size_t next = instruction.next;
  if (instruction.kind == Instruction::Kind::set) {
    const Local& target = algorithm_.locals[instruction.target];
    const Linear value = target.is_range() ? number(instruction.first) : evaluate(block, instruction.first);
    if (target.is_range()) require(block, value - form_of(target.low), kEqual | kGreater);
    if (target.is_range()) require(block, value - form_of(target.high), kLess | kEqual);
    block.scalars[instruction.target] = value;
  } else if (instruction.kind == Instruction::Kind::set_cell) {
    const std::int64_t distance = distance_to(block, instruction.first);
    const Linear value = number(instruction.second);
    block.written[{instruction.target, distance}] = value;
  } else if (bool holds = false; in_sweep && instruction.kind == Instruction::Kind::branch &&
                                 compare_with_changing_top(block, instruction, holds)) {
    if (!holds) next = instruction.otherwise;
  } else if (instruction.kind == Instruction::Kind::branch) {
    const Linear first = evaluate(block, instruction.first);
    const Linear difference = first - evaluate(block, instruction.second);
    if (!decide(block, difference.has(Unknown::Kind::place) ? as_sides(block, difference) : difference,
                instruction.signs))
      next = instruction.otherwise;
  }
  block.at = next;
}

void BlockRunner::settle_scalars(Block& block) const {
  for (std::size_t local = 0; local < block.scalars.size(); ++local) {
    Linear& value = block.scalars[local];
    if (!live_[block.at][local]) value = {};
    if (!value.is_constant() && is_small(algorithm_.locals[local])) value = value_of_small(block, local);
    if (value.has(Unknown::Kind::cell)) {
      refuse(block, "needs a digit that " +
                        (algorithm_.locals[local].name.empty() ? "a bound" : algorithm_.locals[local].name) +
                        " has carried from another place or round; only a small range can be carried");
    }
  }
}

bool BlockRunner::ends_block(const Block& block, const Loop* loop) const {
  using Kind = Instruction::Kind;
  const Kind kind = algorithm_.instructions[block.at].kind;
  if (kind == Kind::clear || kind == Kind::copy || kind == Kind::call || kind == Kind::loop ||
      kind == Kind::stop)
    return true;
  if (loop == nullptr || loop->holds(block.at)) return false;
  for (std::size_t local = 0; local < block.scalars.size(); ++local) {
    if (live_[block.at][local] && block.scalars[local].has(Unknown::Kind::cell)) return false;
  }
  return true;
}

std::vector<Block> BlockRunner::ways_from(Block block, const Loop* loop) const {
  constexpr std::size_t kWorkOfStep = 10;
  const std::size_t first = block.at;
  std::vector<Block> ways;
  std::vector<Block> open{std::move(block)};
  while (!open.empty()) {
    effort_.spend(kWorkOfStep);
    const Block before = std::move(open.back());
    open.pop_back();
    Block now = before;
    try {
      try {
        if (ends_block(now, loop)) throw Elsewhere();
        execute(now, loop != nullptr && loop->holds(now.at));
        open.push_back(std::move(now));
      } catch (const Elsewhere&) {
        now = before;
        if (now.at == first && loop == nullptr) refuse(now, "joins places that are at no fixed distance");
        settle_scalars(now);
        ways.push_back(std::move(now));
      }
    } catch (const Split& split) {
      for (const unsigned signs : {kAnySign & ~split.signs, split.signs}) {
        Block& way =
            open.emplace_back(Block{before.at, before.scalars, now.anchor, now.tests, before.written});
        add_test(way.tests, split.form, signs);
      }
    } catch (const Fault&) {
      // That every input has a way is a condition of its own.
    }
  }
  return ways;
}

/// The form as it is seen from the distance `home`. A cell elsewhere is read from its table's source, and its
/// own place checks that nothing has changed it.
Linear BlockRunner::moved_to(std::int64_t home, const Linear& form, Tasks& tasks) const {
  return form.substituted([&](const Unknown& unknown) -> Linear {
    if (unknown.kind == Unknown::Kind::q) return unknown;
    if (unknown.offset == home) return Unknown{unknown.kind, unknown.id};
    const auto source = known_.sources.find(unknown.id);
    if (source == known_.sources.end()) throw NeedsSource();
    if (std::abs(source->second.shift + unknown.offset - home) > kReach)
      throw Obstacle{"it moves a digit too far"};
    add_test(tasks[unknown.offset].tests, cell_of(unknown.id) - source->second.digit(), kEqual);
    return source->second.digit(unknown.offset - home);
  });
}

Tasks BlockRunner::tasks_of(const Block& block) const {
  Tasks tasks;
  for (const auto& test : block.tests) {
    std::optional<std::int64_t> lowest;
    for (const auto& term : test.first.factors) {
      if (term.first.kind != Unknown::Kind::q)
        lowest = std::min(lowest.value_or(term.first.offset), term.first.offset);
    }
    const Linear form = moved_to(lowest.value_or(0), test.first, tasks);
    // A test that cannot hold stays as one that no q meets.
    if (!add_test(tasks[lowest.value_or(0)].tests, form, test.second))
      add_test(tasks[0].tests, q_plus(0), kLess);
  }
  for (const auto& write : block.written) {
    const Linear value = moved_to(write.first.second, write.second, tasks);
    tasks[write.first.second].writes[write.first.first] = value;
  }
  return tasks;
}

}  // namespace metallic::conditions
