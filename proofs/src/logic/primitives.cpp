#include "logic/primitives.hpp"

#include <fmt/core.h>

#include "automata/sources.hpp"
#include "logic/base_scans.hpp"
#include "logic/compile.hpp"

namespace metallic::proofs {
namespace {

Automaton automaton_of_definition(const Symbol& symbol) {
  const Statement::Syntax syntax = parse_syntax(symbol.definition, Relations(), {"x", "y"});
  Core core = lowered(negation_of(syntax.failure), syntax.variables);
  align(core, syntax.variables);
  const Recogniser recogniser = compiled(core);
  Renaming renaming;
  for (const Track& track : recogniser.tracks) {
    if (track.offset != symbol.offsets.at(track.variable))
      throw std::logic_error("wrong offsets for " + symbol.name);
    renaming.push_back(track.variable);
  }
  return renamed(*recogniser.automaton, renaming, symbol.offsets.size());
}

}  // namespace

Primitive order_primitive(unsigned signs) {
  return {fmt::format("order{}", signs), {0, 0}, [=] { return automaton_of(order_scan(signs)); }};
}

Primitive sum_primitive() {
  return {"sum", {0, 0, 0}, [] { return automaton_of(total_scan(3, 2)); }};
}

Primitive literal_primitive(std::int64_t number) {
  return {fmt::format("literal{}", number), {0}, [=] { return automaton_of_literal(number); }};
}

Primitive q_primitive() { return pattern_primitive(std::make_shared<Pattern>(parse_pattern("1 0", 0))); }

Primitive bound_on_q_primitive(std::int64_t factor, std::int64_t constant) {
  return {fmt::format("bound{},{}", factor, constant), {}, [=] {
            return automaton_of(Atom::of(factor * Linear::q() + constant));
          }};
}

Primitive symbol_primitive(const Symbol& symbol) {
  return {symbol.name, symbol.offsets, [&symbol] {
            return symbol.definition.empty() ? automaton_of(scan_of_symbol(symbol.name))
                                             : automaton_of_definition(symbol);
          }};
}

Primitive pattern_primitive(const std::shared_ptr<const Pattern>& pattern) {
  return {'"' + pattern->text + '"', {0}, [=] { return automaton_of(*pattern); }};
}

Primitive relation_primitive(const std::shared_ptr<const Relations::Entry>& relation) {
  return {fmt::format("scan{}", relation->serial), std::vector<int>(relation->scan.arguments),
          [=] { return automaton_of(relation->scan); }};
}

Automaton valid_codes() { return automaton_of(valid_scan()); }

}  // namespace metallic::proofs
