#include "metallic/conditions/conditions.hpp"

#include <algorithm>
#include <utility>

#include "verifier.hpp"

namespace metallic::conditions {
namespace {

/// Cuts the loop, and those around it.
void cut_loop(Program& program, std::size_t number, const std::string& cause,
              std::map<std::size_t, std::string>& causes) {
  const std::vector<Loop>& loops = program.algorithm.loops;
  for (std::size_t outer = 0; outer < loops.size(); ++outer) {
    if (loops[outer].holds(loops[number].head) && program.cut.insert(outer).second)
      causes[outer] = outer == number ? cause : "it holds a loop that is none";
  }
}

bool reads_what_it_writes(const Algorithm& algorithm, const Loop& loop) {
  for (std::size_t local = 0; local < algorithm.locals.size(); ++local) {
    if (!algorithm.locals[local].is_table() || !algorithm.writes(local, loop.head, loop.end)) continue;
    for (std::size_t at = loop.head; at < loop.end; ++at) {
      if (algorithm.instructions[at].second.mentions(local)) return true;
    }
  }
  return false;
}

/// What a leg leaves out although it is no fault.
void advise_on_legs(const Program& program, Conditions& conditions) {
  const Algorithm& algorithm = program.algorithm;
  for (std::size_t loop = 0; loop < algorithm.loops.size(); ++loop) {
    if (program.cut.contains(loop) || !reads_what_it_writes(algorithm, algorithm.loops[loop])) continue;
    conditions.advice.push_back(
        "If the loop" + in_line(algorithm.loops[loop].line) +
        " takes a digit that it has written on to another place, it is no sweep and needs an 'invariant'.");
  }
  for (std::size_t i = algorithm.parameters; i < algorithm.parameters + algorithm.results; ++i) {
    if (algorithm.locals[i].type == Local::Type::place)
      conditions.advice.push_back("The prover takes the place " + algorithm.locals[i].name +
                                  " to end at -1 or above; a 'requires' can see to that.");
  }
}

Conditions own_conditions(const Algorithm& algorithm) {
  Program program{algorithm};
  std::map<std::size_t, std::string> causes;
  for (std::size_t loop = 0; loop < algorithm.loops.size(); ++loop) {
    if (!algorithm.loops[loop].invariants.empty() || !algorithm.loops[loop].measures.empty())
      cut_loop(program, loop, "", causes);
  }
  Conditions conditions;
  for (bool again = true; std::exchange(again, false);) {
    try {
      conditions = conditions_with_cuts(program);
    } catch (const NoSweep& loop) {
      cut_loop(program, loop.loop, loop.cause, causes);
      again = true;
    } catch (const Obstacle& obstacle) {
      conditions.obstacles = {"It is beyond the prover, since " + obstacle.cause + "."};
    }
  }
  for (const auto& cause : causes) {
    const Loop& loop = algorithm.loops[cause.first];
    const std::string subject = "The loop" + in_line(loop.line) +
                                (cause.second.empty() ? "" : " is no sweep, since " + cause.second + ". It");
    if (!loop.is_counted && loop.measures.empty()) {
      conditions.obstacles.push_back(subject + " needs " +
                                     (loop.invariants.empty() ? "an 'invariant' and " : "") +
                                     "a measure, such as 'decreases n'.");
    } else {
      conditions.advice.push_back(
          subject + (loop.invariants.empty() ? " needs an 'invariant'."
                                             : " may need a stronger 'invariant', which must also say what "
                                               "is known of the variables that the loop leaves alone."));
    }
  }
  advise_on_legs(program, conditions);
  return conditions;
}

void add_conditions(const Algorithm& algorithm, bool is_called, std::set<const Algorithm*>& seen,
                    Conditions& all) {
  if (!seen.insert(&algorithm).second) return;
  for (const Instruction& instruction : algorithm.instructions) {
    if (!instruction.callee) continue;
    add_conditions(*instruction.callee, true, seen, all);
    if (instruction.callee->postconditions.empty())
      all.advice.push_back("A call is known only by its 'ensures', and " + instruction.callee->name +
                           " has none.");
  }
  Conditions own = own_conditions(algorithm);
  const std::string prefix = is_called ? "In " + algorithm.name + ": " : "";
  for (std::size_t i = 0; i < own.list.size(); ++i)
    all.list.push_back({(is_called ? algorithm.name + ": " : "") + own.list[i].name,
                        std::move(own.list[i].forms), &algorithm, i});
  for (const std::string& obstacle : own.obstacles) {
    if (std::find(all.obstacles.begin(), all.obstacles.end(), prefix + obstacle) == all.obstacles.end())
      all.obstacles.push_back(prefix + obstacle);
  }
  if (!is_called) all.advice.insert(all.advice.end(), own.advice.begin(), own.advice.end());
}

}  // namespace

Conditions conditions_of(const Algorithm& algorithm) {
  Conditions all;
  std::set<const Algorithm*> seen;
  add_conditions(algorithm, false, seen, all);
  return all;
}

}  // namespace metallic::conditions
