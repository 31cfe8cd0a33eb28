#include "metallic/meaning/run.hpp"

#include <algorithm>

#include "machine.hpp"
#include "metallic/meaning/evaluate.hpp"

namespace metallic::meaning {
namespace {

constexpr std::size_t kLongestTrace = 60;
constexpr std::int64_t kLargeP = std::int64_t{1} << 24;

/// Notes each statement that changes what the author has named.
class Tracer {
 public:
  explicit Tracer(std::vector<results::TraceStep>& trace) : trace_(trace) {}

  void note(const Machine& machine, const std::string& action) {
    if (action.empty() || trace_.size() == kLongestTrace) return;
    results::Inputs state;
    for (std::size_t i = 0; i < machine.locals.size(); ++i) {
      Local local = machine.algorithm->locals[i];
      if (local.name.empty()) continue;
      if (local.is_table()) local.type = Local::Type::table;
      const auto same = std::find_if(state.begin(), state.end(),
                                     [&](const auto& shown) { return shown.first == local.name; });
      // Of several counters with one name, the last that the text has reached is meant.
      if (same == state.end())
        state.emplace_back(local.name, spell(local, machine.p, machine.locals[i]));
      else if (machine.algorithm->writes(i, 0, machine.at))
        same->second = spell(local, machine.p, machine.locals[i]);
    }
    if (trace_.empty() || state != trace_.back().state) trace_.push_back({action, std::move(state)});
  }

 private:
  std::vector<results::TraceStep>& trace_;
};

}  // namespace

Execution run(const Algorithm& algorithm, std::int64_t p, const Values& arguments,
              const RunOptions& options) {
  constexpr std::int64_t kStepsPerDigit = 200;
  Machine machine(algorithm, p, arguments, options.most_steps);
  Execution execution;
  Tracer tracer(execution.trace);
  std::int64_t next_look = 500;
  for (const Value& argument : arguments) next_look += kStepsPerDigit * std::ssize(argument.table);
  try {
    if (options.traced) tracer.note(machine, "start");
    while (machine.instruction().kind != Instruction::Kind::stop) {
      const Instruction& instruction = machine.instruction();
      if (instruction.kind == Instruction::Kind::loop && machine.steps >= next_look) {
        const std::string cause = why_endless(machine, machine.steps / 4);
        if (!cause.empty()) throw Derailment{Execution::Ending::endless, cause};
        next_look = 2 * machine.steps;
      }
      machine.step();
      if (options.traced) tracer.note(machine, instruction.text);
    }
    const auto first = machine.locals.begin() + static_cast<std::ptrdiff_t>(algorithm.parameters);
    execution.results.assign(std::move_iterator(first),
                             std::move_iterator(first + static_cast<std::ptrdiff_t>(algorithm.results)));
  } catch (const Derailment& derailment) {
    execution.ending = derailment.ending;
    execution.message = derailment.what;
    execution.overflowed = derailment.overflowed && p > kLargeP;
    // The first rounds show how it goes on.
    constexpr std::size_t kTraceOfEndlessRun = 12;
    if (execution.ending == Execution::Ending::endless && execution.trace.size() == kLongestTrace)
      execution.trace.resize(kTraceOfEndlessRun);
  }
  execution.steps = machine.steps;
  return execution;
}

}  // namespace metallic::meaning
