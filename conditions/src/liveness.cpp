#include "liveness.hpp"

#include <utility>

namespace metallic::conditions {

using language::Instruction;

Liveness liveness_of(const language::Algorithm& algorithm) {
  const std::size_t locals = algorithm.locals.size();
  Liveness live(algorithm.instructions.size(), std::vector<bool>(locals));
  const auto note = [&](const language::Clause& clause, std::size_t at) {
    for (const std::size_t input : clause.syntax.inputs) {
      if (!clause.references[input].at_start) live[at][clause.references[input].local] = true;
    }
  };
  for (const language::Loop& loop : algorithm.loops) {
    for (const language::Clause& invariant : loop.invariants) note(invariant, loop.head);
    for (const language::Measure& measure : loop.measures) {
      for (const language::Loop& inner : algorithm.loops) {
        if (loop.holds(inner.head)) note(measure.clause, inner.head);
      }
    }
  }
  for (std::size_t local = 0; local < locals; ++local) {
    const bool is_result = local >= algorithm.parameters && local < algorithm.parameters + algorithm.results;
    // No formula speaks of a list, and nothing that is done to one can fail.
    if (algorithm.locals[local].type == language::Local::Type::list) continue;
    for (bool changed = true; std::exchange(changed, false);) {
      for (std::size_t at = live.size(); at-- > 0;) {
        const Instruction& instruction = algorithm.instructions[at];
        const bool later =
            instruction.kind == Instruction::Kind::stop
                ? is_result
                : live[instruction.next][local] ||
                      (instruction.kind == Instruction::Kind::branch && live[instruction.otherwise][local]);
        if (live[at][local] || !(instruction.reads(local) || (later && !instruction.writes(local)))) continue;
        live[at][local] = true;
        changed = true;
      }
    }
  }
  return live;
}

}  // namespace metallic::conditions
