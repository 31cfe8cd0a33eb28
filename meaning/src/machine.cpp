#include "machine.hpp"

#include <limits>

#include "metallic/meaning/contract.hpp"

namespace metallic::meaning {
namespace {

using Ending = Execution::Ending;

constexpr std::int64_t kMostPlaces = 10'000'000;

}  // namespace

Machine::Machine(const Algorithm& text, std::int64_t given_p, const Values& arguments,
                 std::int64_t most_steps)
    : algorithm(&text), p(given_p), locals(arguments), most_steps_(most_steps) {
  locals.resize(text.locals.size());
}

void Machine::derail(Ending ending, const std::string& what, bool overflowed) const {
  throw Derailment{ending, what + " in line " + std::to_string(instruction().line), overflowed};
}

std::string Machine::name_of(std::size_t local) const {
  return algorithm->locals[local].name.empty() ? "a value" : algorithm->locals[local].name;
}

std::int64_t Machine::stored(Wide value) const {
  constexpr Wide kLargest = std::numeric_limits<std::int64_t>::max();
  if (value > kLargest || value < -kLargest)
    derail(Ending::undecided, "stores an integer past the limit of 2^63", true);
  return static_cast<std::int64_t>(value);
}

Wide Machine::place_in(std::size_t table, const Expr& place) const {
  const Wide value = evaluate(place);
  if (value < 0)
    derail(Ending::fault, "uses the place " + std::to_string(stored(value)) + " of " + name_of(table));
  return value;
}

Wide Machine::evaluate(const Expr& expr) const {
  using Kind = Expr::Kind;
  if (expr.kind == Kind::literal) return expr.literal;
  if (expr.kind == Kind::scalar) return locals[expr.local].integer;
  if (expr.kind == Kind::p) return p;
  const oracles::Digits& table = locals[expr.local].table;
  if (expr.kind == Kind::top) return std::max<std::int64_t>(std::ssize(table) - 1, 0);
  if (expr.kind == Kind::cell) {
    const Wide place = place_in(expr.local, expr.operands[0]);
    return place < std::ssize(table) ? table[static_cast<std::size_t>(place)] : 0;
  }
  const Wide a = evaluate(expr.operands[0]);
  const Wide b = evaluate(expr.operands[1]);
  if (expr.kind == Kind::quotient || expr.kind == Kind::remainder) {
    if (b <= 0) derail(Ending::fault, "divides by " + std::to_string(stored(b)));
    const Wide rest = a % b + (a % b < 0 ? b : 0);
    return expr.kind == Kind::remainder ? rest : a / b - (a % b < 0 ? 1 : 0);
  }
  // Keeping a bit spare lets the caller subtract two results.
  constexpr Wide kLargest = Wide{1} << 125;
  const Wide result = expr.kind == Kind::sum          ? a + b
                      : expr.kind == Kind::difference ? a - b
                                                      : Wide{stored(a)} * stored(b);
  if (result > kLargest || result < -kLargest)
    derail(Ending::undecided, "reaches an integer past the limit of 2^125", true);
  return result;
}

void Machine::set(std::size_t target, std::int64_t value) {
  const Local& local = algorithm->locals[target];
  if (local.is_range() && (value < local.low.at(p) || value > local.high.at(p)))
    derail(Ending::fault,
           "takes " + name_of(target) + " out of its range, to " + std::to_string(value) + ",");
  locals[target].integer = value;
}

void Machine::set_cell(const Instruction& instruction) {
  const Wide place = place_in(instruction.target, instruction.first);
  const std::int64_t value = stored(evaluate(instruction.second));
  oracles::Digits& table = locals[instruction.target].table;
  if (place >= std::ssize(table)) {
    if (value == 0) return;
    if (place >= kMostPlaces)
      derail(Ending::undecided, "writes past the limit of " + std::to_string(kMostPlaces) + " places");
    steps += static_cast<std::int64_t>(place) - std::ssize(table);
    table.resize(static_cast<std::size_t>(place) + 1);
  }
  table[static_cast<std::size_t>(place)] = value;
  while (!table.empty() && table.back() == 0) table.pop_back();
}

void Machine::copy(const Instruction& instruction) {
  oracles::Digits& table = locals[instruction.target].table;
  table = locals[instruction.source].table;
  steps += std::ssize(table);
  if (instruction.shift > 0 && !table.empty()) table.erase(table.begin());
  if (instruction.shift < 0 && !table.empty()) table.insert(table.begin(), 0);
}

void Machine::call(const Instruction& instruction) {
  const Algorithm& callee = *instruction.callee;
  Values arguments;
  for (const std::size_t argument : instruction.arguments) {
    steps += std::ssize(arguments.emplace_back(locals[argument]).table);
  }
  const Compliance admitted = admits(callee, p, arguments);
  if (admitted.met != true)
    derail(admitted.met ? Ending::fault : Ending::undecided,
           "calls " + callee.name + " wrongly (" + admitted.why + ")");
  Execution execution = run(callee, p, arguments, {most_steps_ - steps});
  steps += execution.steps;
  if (execution.ending != Ending::stopped)
    derail(execution.ending, execution.message + " of " + callee.name + ", called", execution.overflowed);
  for (std::size_t i = 0; i < callee.results; ++i) {
    const Local& result = callee.locals[callee.parameters + i];
    if (const std::string fault = type_fault(result, p, execution.results[i]); !fault.empty())
      derail(Ending::fault, "gets a wrong " + result.name + " from " + callee.name + " (" + fault + ")");
    if (result.is_scalar()) set(instruction.results[i], execution.results[i].integer);
    locals[instruction.results[i]] = std::move(execution.results[i]);
  }
}

void Machine::step() {
  using Kind = Instruction::Kind;
  const Instruction& now = instruction();
  std::size_t next = now.next;
  switch (now.kind) {
    case Kind::set:
      set(now.target, stored(evaluate(now.first)));
      break;
    case Kind::set_cell:
      set_cell(now);
      break;
    case Kind::clear:
      locals[now.target].table.clear();
      break;
    case Kind::copy:
      copy(now);
      break;
    case Kind::prepend:
    case Kind::append: {
      std::vector<oracles::Digits>& list = locals[now.target].list;
      // Each entry takes the room of a few digits even if it is empty, and those behind it move.
      steps +=
          3 + std::ssize(locals[now.source].table) + (now.kind == Kind::prepend ? std::ssize(list) / 64 : 0);
      list.insert(now.kind == Kind::prepend ? list.begin() : list.end(), locals[now.source].table);
      break;
    }
    case Kind::call:
      call(now);
      break;
    case Kind::branch: {
      const Wide first = evaluate(now.first);
      const Wide second = evaluate(now.second);
      const unsigned sign = first < second    ? language::kLess
                            : first == second ? language::kEqual
                                              : language::kGreater;
      if ((now.signs & sign) == 0) next = now.otherwise;
      break;
    }
    default:
      break;
  }
  if (++steps > most_steps_) derail(Ending::undecided, "may never stop: it passed the limit of steps");
  at = next;
}

}  // namespace metallic::meaning
