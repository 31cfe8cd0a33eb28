#include "verifier.hpp"

#include <algorithm>

#include "clauses.hpp"
#include "context.hpp"

// Floyd's method, with the sweeps inside the legs. From the start and from the head of each other loop, every
// state has a leg, and each leg keeps the promises at its end.
namespace metallic::conditions {
namespace {

class Verifier {
 public:
  explicit Verifier(const Program& program) : program_(program), algorithm_(program.algorithm) {}

  Conditions conditions() {
    from_start();
    for (const std::size_t loop : program_.cut) from_head(algorithm_.loops[loop]);
    return std::move(conditions_);
  }

 private:
  /// A run as far as it has been followed.
  struct Course {
    Context context;
    Moment moment;
    /// The loop at whose head it began, and the moment there.
    const Loop* origin = nullptr;
    Moment at_origin{};
  };
  using Slot = std::function<Source&(Course&)>;

  /// The courses, with every value that the type allows in the slot.
  std::vector<Course> with_any(std::vector<Course> courses, const Local& local, const std::string& name,
                               bool is_typed, bool from_zero, const Slot& slot) {
    constexpr std::size_t kMostCourses = 256;
    Variables& variables = workspace_.variables;
    if (local.type == Local::Type::list) return courses;
    if (local.is_table() || local.type == Local::Type::place) {
      const std::size_t variable =
          variables.add(name, local.is_table() && !(is_typed && local.is_code()), !local.is_table());
      for (Course& course : courses) {
        slot(course) = {variable};
        if (!local.is_table()) course.context.assume_lowered(is_place(variable, !from_zero, variables));
        if (is_typed && local.type == Local::Type::node)
          course.context.assume(comparison(variables.term_of(variable), kGreater));
      }
      return courses;
    }
    if (!is_small(local))
      throw Obstacle{(local.name.empty() ? "a value" : local.name) +
                     " is neither a table, a place nor a small range"};
    std::vector<Course> more;
    for (const Course& course : courses) {
      for (std::int64_t value = local.low.offset; value <= local.high.offset; ++value)
        slot(more.emplace_back(course)) = {{}, value};
      if (more.size() > kMostCourses) throw Obstacle{"its small integers have too many values together"};
    }
    return more;
  }

  std::string fresh_name(const Local& local) const {
    return local.name + "@" + std::to_string(workspace_.variables.list.size());
  }

  void assume(Context& context, const std::vector<Clause>& clauses, const Algorithm& algorithm,
              const Moment& moment) {
    for (const Clause& clause : clauses)
      context.assume(instance_of(clause, algorithm, moment, workspace_.variables));
  }

  /// With any parameters that meet `requires`.
  std::vector<Course> beginnings() {
    std::vector<Course> courses{
        {Context(workspace_), {State(algorithm_.locals.size()), State(algorithm_.locals.size())}}};
    for (std::size_t i = 0; i < algorithm_.parameters; ++i) {
      const Local& local = algorithm_.locals[i];
      courses = with_any(std::move(courses), local, local.name, true, true,
                         [&](Course& course) -> Source& { return course.moment.start[i]; });
    }
    for (Course& course : courses) {
      course.moment.now = course.moment.start;
      assume(course.context, algorithm_.preconditions, algorithm_, course.moment);
    }
    return courses;
  }

  void from_start() {
    for (const Course& course : beginnings()) follow(course, 0, false, {}, "from the start");
  }

  void from_head(const Loop& loop) {
    // What stands after the outermost loop around it has not yet run.
    const std::size_t last_before =
        std::find_if(algorithm_.loops.begin(), algorithm_.loops.end(), [&](const Loop& outer) {
          return outer.holds(loop.head);
        })->end;
    std::vector<Course> courses = beginnings();
    for (std::size_t i = 0; i < algorithm_.locals.size(); ++i) {
      if (!program_.live[loop.head][i] || !algorithm_.writes(i, 0, last_before)) continue;
      Local local = algorithm_.locals[i];
      // A variable starts at 0, even if its range does not.
      if (is_small(local))
        local = {local.name,
                 local.type,
                 {std::min<std::int64_t>(local.low.offset, 0)},
                 {std::max<std::int64_t>(local.high.offset, 0)}};
      courses = with_any(std::move(courses), local, fresh_name(local), false, false,
                         [&](Course& course) -> Source& { return course.moment.now[i]; });
    }
    for (Course& course : courses) {
      assume(course.context, loop.invariants, algorithm_, course.moment);
      course.origin = &loop;
      course.at_origin = course.moment;
      follow(course, loop.head, true, {}, "from the loop" + in_line(loop.line));
    }
  }

  void demand(const Context& context, const Formula& goal, const std::string& name) {
    try {
      for (Condition& condition : context.demand(goal, name))
        conditions_.list.push_back(std::move(condition));
    } catch (const Obstacle& obstacle) {
      // If the effort is what ran out, this ends the whole.
      workspace_.effort.spend();
      conditions_.obstacles.push_back("'" + name + "' is beyond the prover, since " + obstacle.cause + ".");
    }
  }

  void demand(const Context& context, const std::vector<Clause>& clauses, const std::string& keyword,
              const Algorithm& algorithm, const Moment& moment) {
    for (const Clause& clause : clauses)
      demand(context, instance_of(clause, algorithm, moment, workspace_.variables),
             keyword + " " + clause.text);
  }

  void demand_in_range(const Context& context, const Local& local, const Source& value) {
    if (value.variable) throw Obstacle{"a place is put in the range " + local.name};
    const auto above = [&](const Limit& limit) {
      return Sum{.p_factor = limit.adds_p ? -1 : 0, .constant = Number(value.shift) - limit.offset};
    };
    demand(context,
           combined(Shape::conjunction, {comparison(above(local.low), kEqual | kGreater),
                                         comparison(above(local.high), kLess | kEqual)}),
           local.name + " is in its range");
  }

  void follow(const Course& course, std::size_t at, bool past_head, const std::set<std::size_t>& swept,
              const std::string& whence) {
    constexpr std::size_t kWorkOfLeg = 1000;
    if (course.context.is_void()) return;
    workspace_.effort.spend(kWorkOfLeg);
    const std::vector<Leg> legs =
        legs_from(program_, at, past_head, course.moment.now, swept, workspace_.variables, workspace_.effort);
    Acceptor any;
    for (const Leg& leg : legs) any.add(leg.acceptor({}, workspace_.effort));
    conditions_.list.push_back(
        course.context.demand_lowered(workspace_.atoms.atom_of(any, workspace_.variables),
                                      whence + ", no fault, no endless sweep, and every table of its type"));
    for (const Leg& leg : legs) {
      Course further = course;
      further.context.follow(leg);
      further.moment.now = leg.state;
      const Instruction& instruction = algorithm_.instructions[leg.at];
      if (instruction.kind == Instruction::Kind::stop) {
        for (std::size_t i = algorithm_.parameters; i < algorithm_.parameters + algorithm_.results; ++i) {
          if (algorithm_.locals[i].is_range())
            demand_in_range(further.context, algorithm_.locals[i], leg.state[i]);
        }
        demand(further.context, algorithm_.postconditions, "ensures", algorithm_, further.moment);
      } else if (instruction.kind == Instruction::Kind::call) {
        call(further, instruction, leg.swept);
      } else if (instruction.kind == Instruction::Kind::loop && program_.cut.contains(instruction.target)) {
        reach_head(further, algorithm_.loops[instruction.target]);
      } else {
        follow(further, leg.at, false, leg.swept, "from line " + std::to_string(instruction.line));
      }
    }
  }

  /// Of the callee only its contract is known.
  void call(const Course& course, const Instruction& instruction, const std::set<std::size_t>& swept) {
    const Algorithm& callee = *instruction.callee;
    State arguments(callee.locals.size());
    for (std::size_t i = 0; i < callee.parameters; ++i)
      arguments[i] = course.moment.now[instruction.arguments[i]];
    demand(course.context, callee.preconditions, "the call" + in_line(instruction.line) + " requires", callee,
           {arguments, arguments});
    std::vector<Course> courses{{course.context, {arguments, arguments}}};
    for (std::size_t i = callee.parameters; i < callee.parameters + callee.results; ++i) {
      courses = with_any(std::move(courses), callee.locals[i], fresh_name(callee.locals[i]), true, false,
                         [&](Course& inner) -> Source& { return inner.moment.now[i]; });
    }
    for (Course& inner : courses) {
      assume(inner.context, callee.postconditions, callee, inner.moment);
      Course further{inner.context, course.moment, course.origin, course.at_origin};
      for (std::size_t i = 0; i < callee.results; ++i) {
        const Source& result = further.moment.now[instruction.results[i]] =
            inner.moment.now[callee.parameters + i];
        const Local& target = algorithm_.locals[instruction.results[i]];
        if (target.is_range() && !further.context.is_void()) demand_in_range(further.context, target, result);
      }
      follow(further, instruction.next, false, swept, "from the call" + in_line(instruction.line));
    }
  }

  /// Whether the small integers alone make the loop end at once.
  bool ends_at_once(const Loop& loop, const State& state) const {
    const auto value_of = [&](const Expr& expr) -> std::optional<std::int64_t> {
      if (expr.kind == Expr::Kind::scalar && !state[expr.local].variable) return state[expr.local].shift;
      return expr.kind == Expr::Kind::literal ? std::optional(expr.literal) : std::nullopt;
    };
    for (std::size_t at = loop.head + 1; loop.holds(at);) {
      const Instruction& instruction = algorithm_.instructions[at];
      const auto first = value_of(instruction.first);
      const auto second = value_of(instruction.second);
      if (instruction.kind != Instruction::Kind::branch || !first || !second) return false;
      at = (instruction.signs & (*first < *second  ? kLess
                                 : first == second ? kEqual
                                                   : kGreater)) != 0
               ? instruction.next
               : instruction.otherwise;
    }
    return true;
  }

  /// A measure falls on the last leg of each round, and rises on none of the legs between inner loops.
  void reach_head(const Course& course, const Loop& loop) {
    demand(course.context, loop.invariants, "invariant", algorithm_, course.moment);
    for (const Loop& outer : algorithm_.loops) {
      if (course.origin == nullptr || !outer.holds(loop.head) || !outer.holds(course.origin->head) ||
          outer.is_counted)
        continue;
      if (outer.measures.empty() || (&outer == &loop && ends_at_once(loop, course.moment.now))) continue;
      demand(course.context,
             descent_of(outer.measures, algorithm_, course.at_origin, course.moment, &outer == &loop,
                        workspace_.variables),
             "the measure of the loop" + in_line(outer.line));
    }
  }

  const Program& program_;
  const Algorithm& algorithm_;
  Workspace workspace_;
  Conditions conditions_;
};

}  // namespace

Conditions conditions_with_cuts(const Program& program) { return Verifier(program).conditions(); }

}  // namespace metallic::conditions
