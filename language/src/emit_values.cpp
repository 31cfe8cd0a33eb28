#include <fmt/format.h>

#include <algorithm>

#include "emitter.hpp"
#include "metallic/text.hpp"

// Integers, tables and lists, and what may be assigned to what.
namespace metallic::language {

std::size_t Tree::size() const {
  std::size_t total = 1;
  for (const Tree& operand : operands) total += operand.size();
  return total;
}

bool Emitter::is_table(const Tree& tree) const {
  if (tree.kind == Tree::Kind::local) return algorithm_.locals[tree.local].is_table();
  if (tree.callee) return tree.callee->locals[tree.callee->parameters].is_table();
  return tree.kind == Tree::Kind::slice || tree.name == "drop" || tree.name == "append0" ||
         tree.name == "weight";
}

std::size_t Emitter::held(const Tree& tree, const Local& like) {
  if (tree.kind == Tree::Kind::local && is_table(tree) && like.is_table()) return tree.local;
  const std::size_t local = new_local({"", like.type, like.low, like.high});
  assign(local, tree);
  return local;
}

Expr Emitter::number(const Tree& tree) {
  const std::vector<Tree>& operands = tree.operands;
  const auto scalar = [](std::size_t local) { return Expr{Expr::Kind::scalar, 0, local}; };
  if (is_table(tree))
    throw SyntaxFault(tree.offset,
                      "expected an integer, found a table: in a body, take its digits, as in a(i)");
  if (tree.is_condition()) return scalar(held(tree, {"", Local::Type::boolean, {0}, {1}}));
  if (tree.callee) return scalar(held(tree, tree.callee->locals[tree.callee->parameters]));
  if (tree.kind == Tree::Kind::literal) return {.literal = tree.literal};
  if (tree.kind == Tree::Kind::p) return {Expr::Kind::p};
  if (tree.kind == Tree::Kind::local && algorithm_.locals[tree.local].is_scalar()) return scalar(tree.local);
  if (tree.kind == Tree::Kind::cell) return {Expr::Kind::cell, 0, tree.local, {number(operands[0])}};
  if (tree.kind == Tree::Kind::arithmetic)
    return {tree.operation, 0, 0, {number(operands[0]), number(operands[1])}};
  if (tree.name == "top") return {Expr::Kind::top, 0, table(operands[0])};
  if (tree.name == "signature") return {Expr::Kind::cell, 0, table(operands[0]), {Expr{}}};
  if (tree.name != "max" && tree.name != "min")
    throw SyntaxFault(tree.offset, "expected an integer, found a list");
  const Expr first = number(operands[0]);
  const Expr second = number(operands[1]);
  const std::size_t chosen = new_local({"", Local::Type::place});
  choose(compare(first, second, tree.name == "max" ? kGreater : kLess), chosen, first, second);
  return scalar(chosen);
}

void Emitter::assign_cell(std::size_t table, const Tree& place, const Tree& value) {
  Expr where = number(place);
  emit({Instruction::Kind::set_cell, table, std::move(where), number(value)});
}

void Emitter::assign_table(std::size_t target, const Tree& value) {
  const auto copy = [&](std::size_t source, int shift) {
    emit({.kind = Instruction::Kind::copy, .target = target, .source = source, .shift = shift});
  };
  if (value.kind == Tree::Kind::literal && value.literal >= 0 && value.literal <= 2) {
    emit({Instruction::Kind::clear, target});
    if (value.literal > 0) assign_cell(target, {}, value);
  } else if (!is_table(value)) {
    throw SyntaxFault(value.offset, "expected a table, or 0, 1 or 2, which are one digit for every p");
  } else if (value.kind == Tree::Kind::local) {
    copy(value.local, 0);
  } else if (value.name == "drop" || value.name == "append0") {
    copy(table(value.operands[0]), value.name == "drop" ? 1 : -1);
  } else {
    // The value may read the target.
    const std::size_t fresh = new_local({"", Local::Type::table});
    emit({Instruction::Kind::clear, fresh});
    if (value.kind == Tree::Kind::slice) {
      const Tree place{.kind = Tree::Kind::local, .local = new_local({"", Local::Type::place})};
      count(place.local, value.operands[0], value.operands[1], false, [&](std::size_t) {
        assign_cell(fresh, place, {.kind = Tree::Kind::cell, .operands = {place}, .local = value.local});
        return Exits{};
      });
    } else {
      assign_cell(fresh, value.operands[0], {.literal = 1});
    }
    copy(fresh, 0);
  }
}

void Emitter::assign_list(std::size_t target, const Tree& value) {
  const auto is_target = [&](const Tree& tree) {
    return tree.kind == Tree::Kind::local && tree.local == target;
  };
  if (value.kind != Tree::Kind::join || !(is_target(value.operands[0]) || is_target(value.operands[1])))
    throw SyntaxFault(value.offset, "a list grows by 'list := table & list' or 'list := list & table'");
  const bool at_head = is_target(value.operands[1]);
  emit({.kind = at_head ? Instruction::Kind::prepend : Instruction::Kind::append,
        .target = target,
        .source = table(value.operands[at_head ? 0 : 1])});
}

void Emitter::call(const Tree& call, const std::vector<std::size_t>& targets) {
  const Algorithm& callee = *call.callee;
  if (targets.size() != callee.results) {
    throw SyntaxFault(call.offset, fmt::format("{} returns {} values, not {}", quote(call.name),
                                               callee.results, targets.size()));
  }
  Instruction instruction{.kind = Instruction::Kind::call, .callee = call.callee, .results = targets};
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const Local& result = callee.locals[callee.parameters + i];
    const Local& target = algorithm_.locals[targets[i]];
    if (result.is_table() != target.is_table() || result.is_scalar() != target.is_scalar())
      throw SyntaxFault(call.offset,
                        "the result " + quote(result.name) + " is of another type than what takes it");
  }
  for (std::size_t i = 0; i < callee.parameters; ++i)
    instruction.arguments.push_back(held(call.operands[i], callee.locals[i]));
  emit(std::move(instruction));
}

void Emitter::assign(std::size_t target, const Tree& value) {
  const Local local = algorithm_.locals[target];
  if (value.callee) {
    call(value, {target});
  } else if (local.is_table()) {
    assign_table(target, value);
  } else if (local.type == Local::Type::list) {
    assign_list(target, value);
  } else if (value.is_condition()) {
    choose(test(value), target, {.literal = 1}, {});
  } else {
    emit({Instruction::Kind::set, target, number(value)});
  }
}

}  // namespace metallic::language
