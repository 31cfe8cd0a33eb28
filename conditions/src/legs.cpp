#include "legs.hpp"

#include <algorithm>

namespace metallic::conditions {
namespace {

using Kind = Instruction::Kind;

void add_tops(const Expr& expr, std::set<std::size_t>& tables) {
  if (expr.kind == Expr::Kind::top) tables.insert(expr.local);
  for (const Expr& operand : expr.operands) add_tops(operand, tables);
}

class Explorer {
 public:
  Explorer(const Program& program, Variables& variables, Effort& effort)
      : program_(program), algorithm_(program.algorithm), variables_(variables), effort_(effort) {}

  std::vector<Leg> legs(std::size_t at, const State& state, const std::set<std::size_t>& swept) {
    Knowledge known{std::vector<Linear>(state.size())};
    for (std::size_t local = 0; local < state.size(); ++local) {
      const Source& source = state[local];
      if (algorithm_.locals[local].is_table()) known.sources[local] = source;
      if (algorithm_.locals[local].is_scalar())
        known.scalars[local] = place_of(source.variable ? mark_of(*source.variable) : kOrigin) + source.shift;
    }
    open_.push_back({Columns(known.sources), at, known, swept});
    while (!open_.empty()) {
      Path path = std::move(open_.back());
      open_.pop_back();
      try {
        advance(path);
      } catch (const NeedsSource&) {
        arrive(std::move(path));
      }
    }
    std::vector<Leg> found;
    for (auto& arrivals : arrivals_) found.push_back(leg_of(arrivals.second));
    return found;
  }

 private:
  struct Path {
    Columns columns;
    std::size_t at;
    Knowledge known;
    std::set<std::size_t> swept;
  };

  std::size_t mark_of(std::size_t variable) {
    const auto mark = input_marks_.try_emplace(variable, marks_);
    marks_ += mark.second ? 1 : 0;
    return mark.first->second;
  }

  void apply(Path& path, const Stage& stage) { path.columns = path.columns.then(stage, effort_); }

  void go_on(const Path& path, const Stage& stage, std::size_t at, const std::vector<Linear>& scalars) {
    Path next{path.columns.then(stage, effort_), at, path.known, path.swept};
    next.known.scalars = scalars;
    next.known.former_tops.clear();
    for (const Stage::Edge& edge : stage.edges) {
      for (const auto& write : edge.task.writes) forget(next.known, write.first);
    }
    if (!next.columns.is_empty()) open_.push_back(std::move(next));
  }

  static void forget(Knowledge& known, std::size_t table) {
    known.sources.erase(table);
    known.tops.erase(table);
  }

  void mark_tops(Path& path, std::size_t first, std::size_t end) {
    std::set<std::size_t> tables;
    for (std::size_t at = first; at < end; ++at) {
      add_tops(algorithm_.instructions[at].first, tables);
      add_tops(algorithm_.instructions[at].second, tables);
    }
    for (const std::size_t table : tables) {
      if (path.known.tops.try_emplace(table, marks_).second) apply(path, stage_of_top(marks_++, table));
    }
  }

  void advance(Path& path) {
    const Instruction& instruction = algorithm_.instructions[path.at];
    if (instruction.kind == Kind::stop || instruction.kind == Kind::call ||
        (instruction.kind == Kind::loop && program_.cut.contains(instruction.target)))
      return arrive(std::move(path));
    if (instruction.kind == Kind::loop) return take_sweep(path, instruction.target);
    if (instruction.kind == Kind::clear || instruction.kind == Kind::copy)
      return assign_table(path, instruction);
    mark_tops(path, path.at, path.at + 1);
    const BlockRunner runner(algorithm_, program_.live, path.known, effort_);
    const std::vector<Block> ways = runner.ways_from({path.at, path.known.scalars});
    // No way may go on before it is clear that none needs a source.
    std::vector<Stage> stages;
    stages.reserve(ways.size());
    for (const Block& way : ways)
      stages.push_back(stage_at(way.anchor.value_or(kOrigin), runner.tasks_of(way)));
    for (std::size_t i = 0; i < ways.size(); ++i) go_on(path, stages[i], ways[i].at, ways[i].scalars);
  }

  void assign_table(const Path& path, const Instruction& instruction) {
    const auto found = path.known.sources.find(instruction.source);
    std::optional<Source> source = instruction.kind == Kind::clear     ? Source()
                                   : found == path.known.sources.end() ? std::optional<Source>()
                                                                       : found->second;
    // A digit that was dropped does not come back.
    if (instruction.shift != 0 && (!source || (instruction.shift < 0 && source->shift > 0)))
      throw NeedsSource();
    if (source && source->variable) source->shift += instruction.shift;
    Task below;
    Task task{{}, {{instruction.target, source ? source->digit() : cell_of(instruction.source)}}};
    add_test(below.tests, side_of(kOrigin), kLess);
    add_test(task.tests, side_of(kOrigin), kEqual | kGreater);
    go_on(path, {{{0, 0, below}, {0, 0, task}}}, instruction.next, path.known.scalars);
    if (source) open_.back().known.sources[instruction.target] = *source;
  }

  void take_sweep(Path& path, std::size_t number) {
    const Loop& loop = algorithm_.loops[number];
    if (path.swept.contains(number))
      throw NoSweep{number,
                    "it holds another loop, a call, a whole table, or a "
                    "place that does not move with it"};
    mark_tops(path, loop.head, loop.end);
    Path inside = path;
    inside.swept.insert(number);
    for (const auto& top : path.known.tops) {
      if (algorithm_.writes(top.first, loop.head, loop.end))
        inside.known.former_tops.insert(inside.known.tops.extract(top.first));
    }
    for (;;) {
      try {
        for (const SweepExit& exit : sweep(algorithm_, number, program_.live, inside.known, marks_, effort_))
          go_on(inside, exit.stage, exit.at, exit.scalars);
        return;
      } catch (const NeedsMark& need) {
        if (need.spot.second < 0) throw NoSweep{number, "it is compared with a place too far down"};
        apply(inside, stage_of_mark(marks_, need.spot.first, need.spot.second));
        inside.known.far_marks[need.spot] = marks_++;
      }
    }
  }

  bool is_place(std::size_t local) const { return algorithm_.locals[local].type == Local::Type::place; }

  void arrive(Path path) {
    std::vector<std::int64_t> small;
    for (std::size_t local = 0; local < algorithm_.locals.size(); ++local) {
      if (!program_.live[path.at][local] || !algorithm_.locals[local].is_scalar()) continue;
      const Linear& value = path.known.scalars[local];
      if (is_place(local) ? !spot_of(value) : !value.is_constant())
        throw Obstacle{"in line " + std::to_string(algorithm_.instructions[path.at].line) + ", " +
                       algorithm_.locals[local].name + " is neither a place nor a small integer"};
      if (!is_place(local)) small.push_back(value.constant);
    }
    arrivals_[{path.at, small}].push_back(std::move(path));
  }

  /// What the instruction asks of a local, as the type of a parameter or result.
  std::vector<Local::Type> demands_on(std::size_t local, std::size_t at) const {
    const Instruction& instruction = algorithm_.instructions[at];
    std::vector<Local::Type> types;
    if (instruction.kind == Kind::stop) types.push_back(algorithm_.locals[local].type);
    for (std::size_t i = 0; i < instruction.arguments.size(); ++i) {
      if (instruction.arguments[i] == local) types.push_back(instruction.callee->locals[i].type);
    }
    return types;
  }

  std::size_t new_variable(std::size_t local, bool is_word) {
    return variables_.add(algorithm_.locals[local].name + "@" + std::to_string(variables_.list.size()),
                          is_word, is_place(local));
  }

  Source table_at_end(std::size_t local, std::vector<Path>& paths, Leg& leg) {
    Local::Type type = Local::Type::word;
    for (const Local::Type demand : demands_on(local, leg.at)) {
      if (demand <= Local::Type::number && type != Local::Type::node) type = demand;
    }
    const auto first = paths.front().known.sources.find(local);
    const bool is_kept = first != paths.front().known.sources.end() &&
                         std::all_of(paths.begin(), paths.end(),
                                     [&](const Path& path) {
                                       return path.known.sources.contains(local) &&
                                              path.known.sources.at(local) == first->second;
                                     }) &&
                         (type == Local::Type::word || !first->second.variable ||
                          !variables_.list[*first->second.variable].is_word) &&
                         (first->second.shift == 0 || algorithm_.instructions[leg.at].kind != Kind::copy);
    const Source source = is_kept ? first->second : Source{new_variable(local, type == Local::Type::word)};
    for (std::size_t i = 0; i < paths.size(); ++i) {
      if (!is_kept || type == Local::Type::node) apply(paths[i], stage_of_type(local, type));
      if (!is_kept) leg.ways[i].outputs[*source.variable] = stage_of_output(local, *source.variable);
    }
    return source;
  }

  /// A place in a formula is at least -1, and one that is passed on is at least 0.
  Source place_at_end(std::size_t local, std::vector<Path>& paths, Leg& leg) {
    const Spot first = *spot_of(paths.front().known.scalars[local]);
    const auto input = std::find_if(input_marks_.begin(), input_marks_.end(),
                                    [&](const auto& mark) { return mark.second == first.first; });
    const bool is_kept = (first.first == kOrigin || input != input_marks_.end()) &&
                         std::all_of(paths.begin(), paths.end(), [&](const Path& path) {
                           return spot_of(path.known.scalars[local]) == first;
                         });
    const Source source = !is_kept                 ? Source{new_variable(local, false)}
                          : first.first == kOrigin ? Source{{}, first.second}
                                                   : Source{input->first, first.second};
    const bool is_passed =
        algorithm_.instructions[leg.at].kind == Kind::call && !demands_on(local, leg.at).empty();
    for (std::size_t i = 0; i < paths.size(); ++i) {
      const Spot spot = *spot_of(paths[i].known.scalars[local]);
      Task task;
      add_test(task.tests, side_of(kOrigin), kEqual | kGreater);
      if (!is_kept || is_passed || spot.second < 0)
        apply(paths[i], stage_at(spot.first, {{spot.second + (is_passed ? 0 : 1), task}}));
      if (is_kept) continue;
      const std::size_t mark = spot.second == 0 ? spot.first : marks_++;
      if (spot.second != 0) apply(paths[i], stage_of_mark(mark, spot.first, spot.second));
      leg.ways[i].outputs[*source.variable] = stage_of_link(mark, *source.variable);
    }
    return source;
  }

  Leg leg_of(std::vector<Path>& paths) {
    Leg leg{paths.front().at,
            State(algorithm_.locals.size()),
            {},
            std::vector<Leg::Way>(paths.size(), {paths.front().columns})};
    for (std::size_t local = 0; local < leg.state.size(); ++local) {
      if (!program_.live[leg.at][local]) continue;
      leg.state[local] = algorithm_.locals[local].is_table() ? table_at_end(local, paths, leg)
                         : is_place(local)                   ? place_at_end(local, paths, leg)
                                           : Source{{}, paths.front().known.scalars[local].constant};
    }
    for (std::size_t i = 0; i < paths.size(); ++i) {
      for (const auto& input : input_marks_) {
        if (!paths[i].columns.has_mark(input.second)) continue;
        // Below 0 the variable is 0, which stands for -1 alone.
        Task task;
        add_test(task.tests, side_of(kOrigin), kEqual | kGreater);
        apply(paths[i], stage_at(input.second, {{1, task}}));
        apply(paths[i], stage_of_link(input.second, input.first));
      }
      leg.ways[i].columns = std::move(paths[i].columns);
      leg.swept.insert(paths[i].swept.begin(), paths[i].swept.end());
    }
    return leg;
  }

  const Program& program_;
  const Algorithm& algorithm_;
  Variables& variables_;
  Effort& effort_;
  std::size_t marks_ = kOrigin + 1;
  /// By variable.
  std::map<std::size_t, std::size_t> input_marks_;
  std::vector<Path> open_;
  std::map<std::pair<std::size_t, std::vector<std::int64_t>>, std::vector<Path>> arrivals_;
};

}  // namespace

Acceptor Leg::acceptor(const std::set<std::size_t>& wanted, Effort& effort) const {
  Acceptor all;
  for (const Way& way : ways) {
    Columns columns = way.columns;
    for (const auto& output : way.outputs) {
      if (wanted.contains(output.first)) columns = columns.then(output.second, effort);
    }
    all.add(columns.acceptor());
  }
  return all;
}

std::vector<Leg> legs_from(const Program& program, std::size_t at, bool past_head, const State& state,
                           const std::set<std::size_t>& swept, Variables& variables, Effort& effort) {
  return Explorer(program, variables, effort).legs(past_head ? at + 1 : at, state, swept);
}

}  // namespace metallic::conditions
