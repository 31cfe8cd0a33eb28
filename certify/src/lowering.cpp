#include "lowering.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "metallic/error.hpp"

namespace metallic::certify {

using namespace language;

Lowering::Lowering(Goal& goal, const PRange& range, const std::vector<Variable>& variables,
                   std::optional<Placement> placement)
    : goal_(goal), range_(range), placement_(std::move(placement)), base_(goal.is_word.size()) {
  for (const Variable& variable : variables) {
    if (variable.is_parameter && (parameters_++ != goal.is_word.size() || parameters_ > kMostParameters))
      throw Error("it has too many parameters");
    goal.is_word.push_back(variable.is_word);
  }
}

// A parameter is an unknown of the guards, and a sum can read it only up to q. For a larger one, only the
// parts of the failure without such sums are kept, which can only add counterexamples.
FormulaId Lowering::failure_of(const Formula& failure, const std::set<std::size_t>& opened) {
  opened_ = opened;
  std::vector<FormulaId> plain;
  std::vector<FormulaId> with_sums;
  for (const Formula& part : failure.shape == Shape::conjunction ? failure.parts : std::vector{failure}) {
    const std::size_t before = summed_.size();
    const FormulaId id = lowered(part, true);
    (summed_.size() == before ? plain : with_sums).push_back(id);
  }
  std::vector<FormulaId> cases{goal_.all(with_sums)};
  for (const std::size_t parameter : summed_) cases.push_back(compared({{{parameter, 1}}, -1}, kGreater));
  plain.push_back(any(cases));
  return goal_.all(plain);
}

FormulaId Lowering::lowered(const Formula& formula, bool outer) {
  outer = outer && !formula.negated && formula.shape != Shape::equivalence;
  std::vector<FormulaId> parts;
  parts.reserve(formula.parts.size());
  for (const Formula& part : formula.parts) parts.push_back(lowered(part, outer));
  const FormulaId plain = joined(formula, parts, outer);
  return formula.negated ? negated(plain) : plain;
}

FormulaId Lowering::joined(const Formula& formula, std::vector<FormulaId>& parts, bool outer) {
  if (formula.shape == Shape::atom) return atom(formula);
  if (formula.shape == Shape::conjunction) return goal_.all(parts);
  if (formula.shape == Shape::disjunction) return any(parts);
  if (formula.shape == Shape::equivalence)
    return any({goal_.all(parts), goal_.all({negated(parts[0]), negated(parts[1])})});
  const std::size_t variable = base_ + formula.variable;
  if (outer) goal_.outer.insert(variable);
  return outer && opened_.contains(variable) ? parts[0] : narrowly_exists(variable, parts[0]);
}

FormulaId Lowering::any(std::vector<FormulaId> parts) {
  for (FormulaId& part : parts) part = negated(part);
  return negated(goal_.all(parts));
}

FormulaId Lowering::narrowly_exists(std::size_t variable, FormulaId body) {
  if (is_negated(body) || goal_.node(body).kind != Goal::Node::Kind::all) return goal_.exists(variable, body);
  std::vector<FormulaId> inside;
  std::vector<FormulaId> outside;
  for (const FormulaId part : goal_.node(body).parts)
    (goal_.mentions(part, variable) ? inside : outside).push_back(part);
  outside.push_back(goal_.exists(variable, goal_.all(inside)));
  return goal_.all(outside);
}

FormulaId Lowering::closed(Scope scope, FormulaId body) {
  for (; !scope.empty(); scope.pop_back())
    body = narrowly_exists(scope.back().first, goal_.all({scope.back().second, body}));
  return body;
}

std::size_t Lowering::some(Scope& scope, const std::function<FormulaId(std::size_t)>& definition,
                           bool is_word) {
  constexpr std::size_t kMostVariables = 5000;
  const std::size_t variable = goal_.is_word.size();
  if (variable >= kMostVariables) throw Error("it has too many subterms");
  goal_.is_word.push_back(is_word);
  scope.emplace_back(variable, definition(variable));
  return variable;
}

FormulaId Lowering::atom(const Formula& formula) {
  Scope scope;
  if (formula.signs != 0) {
    const FormulaId bare = compared(combination(formula.arguments.front(), scope), formula.signs);
    return closed(scope, bare);
  }
  std::vector<std::size_t> variables;
  for (const Sum& sum : formula.arguments) variables.push_back(argument(sum, scope));
  if (formula.pattern) return closed(scope, pattern_atom(formula.pattern, variables.front()));
  if (formula.predicate != nullptr)
    return closed(scope, symbol_atom(formula.predicate->name, formula.ranks, variables));
  const Scan& scan = formula.relation->scan;
  if (placement_) return closed(scope, scan_atom(scan.name + placement_->name, scan, variables));
  return closed(
      scope, scan_atom("scan:" + scan.name, scan, variables, fmt::format(" {}", formula.relation->serial)));
}

FormulaId Lowering::scan_atom(const std::string& name, const Scan& scan,
                              const std::vector<std::size_t>& variables, const std::string& identity) {
  const auto entry =
      goal_.relations.try_emplace(name, Relation{name + identity, std::vector<int>(variables.size()), scan});
  if (entry.first->second.identity != name + identity) throw Error("two scans are named " + scan.name);
  return goal_.atom(name, variables);
}

FormulaId Lowering::pattern_atom(const std::shared_ptr<const Pattern>& pattern, std::size_t variable) {
  std::string name = "matches:" + pattern->text;
  std::replace_if(
      name.begin(), name.end(), [](char letter) { return letter <= ' '; }, '~');
  // What a name in it stands for depends on the statement.
  for (const Pattern::Position& position : pattern->positions) {
    for (const DigitRange& digits : position.digits.ranges) {
      for (const DigitName& end : {digits.low, digits.high})
        name += end.parameter ? fmt::format(":k{}", *end.parameter) : "";
    }
  }
  goal_.relations.try_emplace(name, Relation{.identity = name, .offsets = {0}, .pattern = pattern});
  return goal_.atom(name, {variable});
}

FormulaId Lowering::symbol_atom(const std::string& symbol, const std::vector<Sum>& ranks,
                                const std::vector<std::size_t>& variables) {
  if (const std::optional<Relation> copying = copying_relation(symbol)) {
    goal_.relations.try_emplace(symbol, *copying);
    return goal_.atom(symbol, variables);
  }
  std::optional<Placement> placement = placement_;
  if (!ranks.empty()) {
    Scope unused;
    placement = placement_of(symbol, constant_of(combination(ranks[0], unused)).value(),
                             constant_of(combination(ranks[1], unused)).value());
  }
  const std::string name = symbol + (placement ? placement->name : "");
  if (!goal_.relations.contains(name)) {
    const Statement::Syntax syntax = definition_of(symbol, placement);
    Lowering inner(goal_, range_, syntax.variables, placement);
    const FormulaId definition = negated(inner.lowered(syntax.failure, false));
    goal_.relations[name] = {.offsets = std::vector<int>(variables.size()),
                             .definition = definition,
                             .first_variable = inner.base_};
  }
  return goal_.atom(name, variables);
}

Goal goal_of(const Statement& statement, const PRange& range, const std::set<std::size_t>& opened) {
  Goal goal;
  goal.failure =
      Lowering(goal, range, statement.syntax().variables).failure_of(statement.syntax().failure, opened);
  return goal;
}

}  // namespace metallic::certify
