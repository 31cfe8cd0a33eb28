#include <fmt/format.h>

#include <algorithm>

#include "logic/lowering.hpp"
#include "logic/placements.hpp"
#include "logic/primitives.hpp"
#include "logic/terms.hpp"

namespace metallic::proofs {
namespace {

Node narrowly_exists(std::size_t variable, Node body) {
  if (body.shape != Shape::conjunction || body.negated) return exists(variable, std::move(body));
  std::vector<Node> inside;
  std::vector<Node> outside;
  for (Node& part : body.parts) (part.mentions(variable) ? inside : outside).push_back(std::move(part));
  outside.push_back(exists(variable, joined(Shape::conjunction, std::move(inside))));
  return joined(Shape::conjunction, std::move(outside));
}

}  // namespace

Lowering::Lowering(Core& core, const std::vector<Variable>& variables, const Reading& reading)
    : core_(core), variables_(variables), reading_(reading) {}

Node Lowering::lower(const Formula& formula) {
  std::vector<Node> parts;
  parts.reserve(formula.parts.size());
  for (const Formula& part : formula.parts) parts.push_back(lower(part));
  Node node = formula.shape == Shape::atom     ? atom(formula)
              : formula.shape == Shape::exists ? narrowly_exists(formula.variable, std::move(parts.front()))
              : formula.shape == Shape::equivalence ? Node{.shape = formula.shape, .parts = std::move(parts)}
                                                    : joined(formula.shape, std::move(parts));
  node.negated = node.negated != formula.negated;
  return node;
}

Node Lowering::atom(const Formula& formula, const std::vector<std::size_t>& arguments) {
  if (formula.signs != 0) return comparison(normalised(formula.arguments.front()), formula.signs, {});
  if (arguments.size() < formula.arguments.size()) {
    return with_value(normalised(formula.arguments[arguments.size()]), [&](std::size_t next) {
      std::vector<std::size_t> more = arguments;
      more.push_back(next);
      return atom(formula, more);
    });
  }
  if (formula.predicate != nullptr) return symbol_atom(*formula.predicate, formula.ranks, arguments);
  return applied(formula.pattern ? pattern_primitive(formula.pattern) : relation_primitive(formula.relation),
                 arguments);
}

Node Lowering::some(const About& definition, const About& use, bool is_word) {
  const std::size_t variable = core_.is_word.size();
  core_.is_word.push_back(is_word);
  Node defined = definition(variable);
  return exists(variable, both(std::move(defined), use(variable)));
}

Node Lowering::with_value(const Sum& sum, const About& use) {
  const bool single =
      sum.summands.size() == 1 && sum.summands[0].factor == 1 && sum.p_factor == 0 && sum.constant == 0;
  if (single && is_tracked(sum.summands[0])) return use(sum.summands[0].variable);
  const auto definition = [&](std::size_t value) {
    return single ? has_value(sum.summands[0], value) : comparison(sum, kEqual, Form{}.with(-1, value));
  };
  return some(definition, use, sum.is_word);
}

Node Lowering::has_value(const Summand& summand, std::size_t value) {
  const Symbol* function = summand.function;
  if (function == nullptr || function->name == "value")
    return comparison(alone(summand), kEqual, Form{}.with(-1, value));
  if (function->is_operator())
    return function->name == "/" ? is_quotient(summand, value) : is_remainder(summand, value);
  return with_value(summand.arguments.front(), [&](std::size_t argument) {
    return symbol_atom(*function, summand.ranks, {argument, value});
  });
}

Node Lowering::symbol_atom(const Symbol& symbol, const std::vector<Sum>& ranks,
                           const std::vector<std::size_t>& variables) {
  if (!symbol.decidable) throw LimitHit("no automaton reads '" + symbol.name + "'");
  if (ranks.empty()) {
    if (!symbol.lemma.empty()) core_.foundations.insert(symbol.lemma);
    return applied(symbol_primitive(symbol), variables);
  }
  core_.foundations.insert("placed-" + symbol.lemma);
  const Ranks placed{constant_of(ranks.front()), constant_of(ranks.back())};
  Region* context = Region::whole()->within(reading_.context);
  return context->within(placed.in_range()) == nullptr ? constant_node(false)
                                                       : applied(placed_primitive(symbol, placed), variables);
}

bool Lowering::is_parameter(const Summand& summand) const {
  return summand.function == nullptr && variables_[summand.variable].is_parameter;
}

bool Lowering::is_tracked(const Summand& summand) const {
  return summand.function == nullptr &&
         (!is_parameter(summand) || reading_.tracked.contains(summand.variable));
}

Core lowered(const Formula& formula, const std::vector<Variable>& variables, const Reading& reading) {
  Core core{.foundations = {"code-existence", "code-order", "code-uniqueness"}};
  for (const Variable& variable : variables) {
    if (variable.is_parameter && core.is_word.size() >= kMaxParameters)
      throw LimitHit(fmt::format("it is past the limit of {} parameters", kMaxParameters));
    core.is_word.push_back(variable.is_word);
  }
  for_each_summand(formula, [&](const Summand& summand) {
    if (summand.function != nullptr && summand.function->name == "q*") core.foundations.insert("times-q");
  });
  Lowering lowering(core, variables, reading);
  core.root = without_constants(lowering.lower(formula));
  for (const std::size_t parameter : reading.tracked) {
    if (core.root.mentions(parameter)) core.root = both(lowering.is_large(parameter), std::move(core.root));
  }
  return core;
}

}  // namespace metallic::proofs
