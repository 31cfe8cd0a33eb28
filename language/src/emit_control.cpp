#include <fmt/format.h>

#include <algorithm>

#include "emitter.hpp"
#include "metallic/language/file.hpp"

// Conditions and loops become branches and jumps.
namespace metallic::language {

void Emitter::begin_statement(std::size_t offset, std::size_t line, std::string text) {
  offset_ = offset;
  line_ = line;
  text_ = std::move(text);
}

std::size_t Emitter::emit(Instruction instruction) {
  if (here() == kMaxInstructions)
    throw SyntaxFault(offset_,
                      fmt::format("this algorithm is past the limit of {} instructions", kMaxInstructions));
  instruction.next = here() + 1;
  instruction.line = line_;
  instruction.text = text_;
  algorithm_.instructions.push_back(std::move(instruction));
  return here() - 1;
}

void Emitter::lead(const Exits& exits, std::size_t destination) {
  for (const Exit& exit : exits) {
    Instruction& instruction = algorithm_.instructions[exit.instruction];
    (exit.otherwise ? instruction.otherwise : instruction.next) = destination;
  }
}

std::size_t Emitter::new_local(Local local) {
  if (algorithm_.locals.size() == kMaxLocals)
    throw SyntaxFault(offset_, fmt::format("this algorithm is past the limit of {} variables", kMaxLocals));
  algorithm_.locals.push_back(std::move(local));
  return algorithm_.locals.size() - 1;
}

Emitter::Fork Emitter::compare(Expr first, Expr second, unsigned signs) {
  const std::size_t branch = emit({.kind = Instruction::Kind::branch,
                                   .first = std::move(first),
                                   .second = std::move(second),
                                   .signs = signs});
  return {{{branch, false}}, {{branch, true}}};
}

Emitter::Fork Emitter::compare_tables(const Tree& comparison) {
  const auto of = [&](std::size_t local) { return Tree{.kind = Tree::Kind::local, .local = local}; };
  const std::size_t a = table(comparison.operands[0]);
  const std::size_t b = table(comparison.operands[1]);
  const auto top = [&](std::size_t local) {
    return Tree{.kind = Tree::Kind::call, .operands = {of(local)}, .name = "top"};
  };
  const std::size_t place = new_local({"", Local::Type::place});
  const auto cell = [&](std::size_t local) { return Expr{Expr::Kind::cell, 0, local, {number(of(place))}}; };
  Fork fork;
  const auto found = [&](unsigned sign, const Exits& exits) {
    add_to((comparison.signs & sign) != 0 ? fork.yes : fork.no, exits);
  };
  count(place, {}, {.kind = Tree::Kind::call, .operands = {top(a), top(b)}, .name = "max"}, true,
        [&](std::size_t) {
          for (const unsigned sign : {kLess, kGreater}) found(sign, compare(cell(a), cell(b), sign).yes);
          for (std::size_t i = here() - 2; i < here(); ++i) algorithm_.instructions[i].otherwise = i + 1;
          return Exits{};
        });
  found(kEqual, jump());
  return fork;
}

Emitter::Fork Emitter::test(const Tree& condition) {
  const std::vector<Tree>& operands = condition.operands;
  if (condition.kind == Tree::Kind::negation) {
    const Fork inner = test(operands[0]);
    return {inner.no, inner.yes};
  }
  if (condition.kind == Tree::Kind::comparison) {
    if (is_table(operands[0]) || is_table(operands[1])) return compare_tables(condition);
    Expr first = number(operands[0]);
    return compare(std::move(first), number(operands[1]), condition.signs);
  }
  if (!condition.is_condition()) return compare(number(condition), {}, kLess | kGreater);
  const bool all = condition.kind == Tree::Kind::conjunction;
  Fork fork;
  Exits& undecided = all ? fork.yes : fork.no;
  for (const Tree& operand : operands) {
    lead(undecided, here());
    const Fork next = test(operand);
    undecided = all ? next.yes : next.no;
    add_to(all ? fork.no : fork.yes, all ? next.no : next.yes);
  }
  return fork;
}

void Emitter::choose(const Fork& fork, std::size_t target, Expr yes, Expr no) {
  lead(fork.yes, here());
  const std::size_t first = emit({Instruction::Kind::set, target, std::move(yes)});
  lead(fork.no, here());
  emit({Instruction::Kind::set, target, std::move(no)});
  lead({{first, false}}, here());
}

std::size_t Emitter::open_loop() {
  algorithm_.loops.push_back({.head = here(), .line = line_});
  emit({Instruction::Kind::loop, algorithm_.loops.size() - 1});
  return algorithm_.loops.size() - 1;
}

void Emitter::close_loop(std::size_t loop, const Exits& exits) {
  lead(jump(), algorithm_.loops[loop].head);
  algorithm_.loops[loop].end = here();
  lead(exits, here());
}

void Emitter::count(std::size_t counter, const Tree& low, const Tree& high, bool reverse,
                    const std::function<Exits(std::size_t)>& body) {
  Expr first = number(reverse ? high : low);
  const Expr last = number(reverse ? low : high);
  const Expr now{Expr::Kind::scalar, 0, counter};
  const std::size_t bound = new_local({"", Local::Type::place});
  const std::size_t saving = emit({Instruction::Kind::set, bound, last});
  emit({Instruction::Kind::set, counter, std::move(first)});
  const std::size_t loop = open_loop();
  Fork fork = compare(now, {Expr::Kind::scalar, 0, bound}, kEqual | (reverse ? kGreater : kLess));
  lead(fork.yes, here());
  const std::size_t line = line_;
  add_to(fork.no, body(loop));
  const std::size_t head = algorithm_.loops[loop].head;
  algorithm_.loops[loop].is_counted = !algorithm_.writes(counter, head, here());
  begin_statement(offset_, line);
  emit({Instruction::Kind::set, counter, {Expr::Kind::sum, 0, 0, {now, {.literal = reverse ? -1 : 1}}}});
  close_loop(loop, fork.no);

  // A bound that cannot change is read in each round, so that an invariant can speak of it.
  for (std::size_t local = 0; local < algorithm_.locals.size(); ++local) {
    if (last.mentions(local) && algorithm_.writes(local, head, here())) return;
  }
  const std::function<bool(const Expr&)> has_cell = [&](const Expr& expr) {
    return expr.kind == Expr::Kind::cell || std::any_of(expr.operands.begin(), expr.operands.end(), has_cell);
  };
  if (has_cell(last)) return;
  algorithm_.instructions[head + 1].second = last;
  algorithm_.instructions[saving] = {.kind = Instruction::Kind::jump, .next = saving + 1, .line = line};
}

}  // namespace metallic::language
