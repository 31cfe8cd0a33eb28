#include "tilings/map/formula.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace metallic::claims::tilings {
namespace {

/// The amount added to a term, which may be empty.
std::string term_plus(std::string term, Amount amount) {
  const auto add = [&](const std::string& more) { term += (term.empty() ? "" : " + ") + more; };
  if (amount.plus_p) add("p");
  if (amount.plus_side) add("side");
  if (amount.constant > 0 || term.empty())
    add(std::to_string(amount.constant));
  else if (amount.constant < 0)
    term += " - " + std::to_string(-amount.constant);
  return term;
}

std::string term_of(Amount amount) { return term_plus("", amount); }
std::string constant(bool truth) { return truth ? kTrue : kFalse; }
bool is_literal(const std::string& term) { return term.find_first_not_of("0123456789") == std::string::npos; }

std::string term_is(const std::string& term, std::int64_t number) {
  return is_literal(term) ? constant(term == std::to_string(number)) : fmt::format("{} = {}", term, number);
}

std::string some(const std::string& variable, const std::string& definition, const std::string& rest) {
  return rest == kFalse ? kFalse : fmt::format("(exists {}: {})", variable, both(definition, rest));
}

}  // namespace

Proof proof_with_near_miss(const std::string& formula) {
  return {"def claimed(n) := n; " + formula, {":= n;", ":= n + 1;"}};
}

std::string FormulaWriter::call(const std::string& function, const std::string& arguments) const {
  return (setting_.in_strips() ? "b_" : "") + function + "(" + arguments + ")";
}

std::string FormulaWriter::among(const Sides& sides) {
  if (sides.single()) return "side = " + term_of(sides.low);
  return term_of(sides.low) + " <= side <= " + term_of(sides.high);
}

std::string FormulaWriter::condition(const Fact& fact, const SymbolicPlace& at) const {
  const std::string& n = at.node;
  switch (fact.kind) {
    case Fact::Kind::black:
      return setting_.in_strips() ? both(call("black", n), negation(term_is(n, 1))) : call("black", n);
    case Fact::Kind::last_son:
      return call("last_son", call("father", n)) + " = " + n;
    case Fact::Kind::first_of_level:
      return negation(call("same_level", n + " - 1, " + n));
    case Fact::Kind::last_of_level:
      return negation(call("same_level", n + ", " + n + " + 1"));
    case Fact::Kind::first_strip:
      if (at.strips_on < 0) throw std::logic_error("the map looks back over two strips");
      return at.strips_on > 0 ? kFalse : term_is(at.strip_marker, 1);
    case Fact::Kind::number_is:
      return term_is(n, fact.amount.constant);
    case Fact::Kind::signature_is:
      return "signature(" + n + ") = " + term_of(fact.amount);
    case Fact::Kind::equals_p:
      break;
  }
  return fact.amount.plus_p ? constant(fact.amount == kP) : "p = " + term_of(fact.amount);
}

void FormulaWriter::learn(const Fact& fact, SymbolicPlace& at) const {
  const std::string text = condition(fact, at);
  if (text != kTrue && text != kFalse) at.known.emplace(text, fact.wanted);
  if (fact == kBlack) learn(!kRoot, at);
}

std::string FormulaWriter::assume(const Facts& facts) {
  std::string all = kTrue;
  for (const Fact& fact : facts) {
    const std::string text = condition(fact, start_);
    learn(fact, start_);
    all = both(all, fact.wanted ? text : negation(text));
  }
  return all;
}

std::string FormulaWriter::branch(const Facts& facts, const SymbolicPlace& at, const Then& yes,
                                  const Then& no) {
  std::string open = kTrue;
  SymbolicPlace if_so = at;
  for (const Fact& fact : facts) {
    std::string text = condition(fact, at);
    if (at.known.contains(text)) text = constant(at.known.at(text));
    learn(fact, if_so);
    open = both(open, fact.wanted ? text : negation(text));
  }
  if (open == kTrue) return yes(at);
  if (open == kFalse) return no(at);
  SymbolicPlace if_not = at;
  if (facts.size() == 1) learn(!facts.front(), if_not);
  const std::string then = yes(if_so);
  const std::string otherwise = no(if_not);
  if (then == kFalse) return both(negation(open), otherwise);
  if (otherwise == kFalse) return both(open, then);
  return both(implies(open, then), either(open, otherwise));
}

std::string FormulaWriter::take_in_tree(const Step& step, SymbolicPlace at, const Then& then) {
  const std::string n = at.node;
  const auto to_term = [&](const std::string& term) {
    at.node = term;
    return then(at);
  };
  if (step.kind == Step::Kind::drop) return to_term("drop(" + n + ")");
  if (step.kind == Step::Kind::father) return to_term(call("father", n));
  if (step.kind == Step::Kind::first_son) return to_term(call("first_son", n));
  if (step.kind == Step::Kind::add) return to_term(term_plus(n, step.amount));
  if (step.kind == Step::Kind::number) return to_term(term_of(step.amount));

  const std::string x = at.node = fresh_variable();
  if (step.kind == Step::Kind::append)
    return some(x, fmt::format("drop({0}) = {1} and signature({0}) = {2}", x, n, term_of(step.amount)),
                then(at));
  const Fact end = step.kind == Step::Kind::first_of_level ? kFirstOfLevel : kLastOfLevel;
  return some(x, both(call("same_level", x + ", " + n), condition(end, at)), then(at));
}

std::string FormulaWriter::take(const Step& step, SymbolicPlace at, const Then& then) {
  switch (step.kind) {
    case Step::Kind::shift_sector:
      at.sectors_on += step.amount.constant;
      return then(at);
    case Step::Kind::shift_strip:
      at.strips_on += step.amount.constant;
      return then(at);
    case Step::Kind::home_strip:
      return then({at.node, start_.strip_marker, 0, at.sectors_on, at.known});
    case Step::Kind::level_to_strip:
      return then({"1", at.node, 0, at.sectors_on, at.known});
    case Step::Kind::strip_to_level:
      if (at.strips_on != 0) throw std::logic_error("the map changes strip and then sector");
      return take_in_tree({Step::Kind::last_of_level}, {at.strip_marker, "1", 0, at.sectors_on, at.known},
                          then);
    case Step::Kind::across:
      return cross(step.amount, at, then);
    case Step::Kind::up:
    case Step::Kind::down:
    case Step::Kind::before:
    case Step::Kind::after:
      return take_branches(branches_of(setting_.tree, step), 0, at, then);
    default:
      return take_in_tree(step, std::move(at), then);
  }
}

std::string FormulaWriter::take_branches(const std::vector<Branch>& branches, std::size_t index,
                                         const SymbolicPlace& at, const Then& then) {
  return branch(
      branches.at(index).facts, at,
      [&](const SymbolicPlace& here) { return follow(branches[index].route, here, then); },
      [&](const SymbolicPlace& here) { return take_branches(branches, index + 1, here, then); });
}

std::string FormulaWriter::follow_from(const std::vector<Step>& steps, std::size_t index,
                                       const SymbolicPlace& from, const Then& then) {
  if (index == steps.size()) return then(from);
  return take(steps[index], from,
              [&](const SymbolicPlace& next) { return follow_from(steps, index + 1, next, then); });
}

std::string FormulaWriter::follow(const Route& route, const SymbolicPlace& from, const Then& then) {
  return follow_from(route.steps(), 0, from, then);
}

std::string FormulaWriter::cross(const Sides& sides, const SymbolicPlace& from, const Then& then) {
  const auto as = [&](Colour colour) -> Then {
    return [&, colour](const SymbolicPlace& here) {
      const Kin kin = kin_behind(setting_.q, colour, sides);
      return follow(route_to(setting_.q, colour, kin, sides.single() ? sides.low : kSide), here, then);
    };
  };
  return branch({kBlack}, from, as(Colour::black), as(Colour::white));
}

std::string FormulaWriter::same_strip(const SymbolicPlace& one, const SymbolicPlace& other) const {
  if (one.sectors_on != other.sectors_on) return kFalse;
  if (one.strip_marker == other.strip_marker) return constant(one.strips_on == other.strips_on);
  if (one.strips_on < other.strips_on) return same_strip(other, one);
  std::string deeper = one.strip_marker;
  for (std::int64_t i = other.strips_on; i < one.strips_on; ++i) deeper = call("first_son", deeper);
  return call("same_level", deeper + ", " + other.strip_marker);
}

std::string FormulaWriter::same_node(const SymbolicPlace& one, const SymbolicPlace& other) {
  return fmt::format("claimed({}) = {}", one.node, other.node);
}

std::string FormulaWriter::same_signature(const SymbolicPlace& one, const SymbolicPlace& other) {
  return fmt::format("signature(claimed({})) = signature({})", one.node, other.node);
}

std::string FormulaWriter::same_level(const SymbolicPlace& one, const SymbolicPlace& other) const {
  return call("same_level", fmt::format("claimed({}), {}", one.node, other.node));
}

std::string FormulaWriter::same_tile(const SymbolicPlace& one, const SymbolicPlace& other) const {
  const std::string strip = same_strip(one, other);
  return strip == kFalse ? kFalse : both(strip, same_node(one, other));
}

}  // namespace metallic::claims::tilings
