#include "logic/primitives.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "automata/sources.hpp"
#include "logic/base_scans.hpp"
#include "logic/compile.hpp"

namespace metallic::proofs {
namespace {

std::string key_of(const Linear& form) {
  return fmt::format("{};{}", fmt::join(form.factors, ","), form.constant);
}

/// The definition is a formula in x and y.
Automaton automaton_of_definition(const Symbol& symbol, const std::string& definition,
                                  const Scans& scans = {}, const Reading& reading = {}) {
  const Statement::Syntax syntax = parse_syntax(definition, Relations(scans));
  Core core = lowered(negation_of(syntax.failure), syntax.variables, reading);
  if (!core.small_parameters.empty())
    throw std::logic_error("a sum in " + symbol.name + " reads a parameter");
  align(core, syntax.variables);
  const Recogniser recogniser = compiled(core);
  Renaming renaming;
  for (const Track& track : recogniser.tracks) {
    renaming.push_back(syntax.variables[track.variable].name == "x" ? 0 : 1);
    if (track.offset != symbol.offsets.at(renaming.back()))
      throw std::logic_error("wrong offsets for " + symbol.name);
  }
  return renamed(*recogniser.automaton, renaming, symbol.offsets.size());
}

}  // namespace

Primitive order_primitive(unsigned signs) {
  return {fmt::format("order{}", signs), {0, 0}, [=] { return automaton_of(order_scan(signs)); }};
}

Primitive linear_primitive(const LinearRelation& relation) {
  std::string key = fmt::format("linear{}:{}", relation.signs, key_of(relation.form));
  for (const bool is_word : relation.is_word) key += is_word ? 'w' : 'n';
  return {key, std::vector<int>(relation.is_word.size()), [=] { return automaton_of(relation); }};
}

Primitive congruence_primitive(const Congruence& congruence) {
  return {fmt::format("congruence{}:{}", congruence.modulus, key_of(congruence.form)),
          std::vector<int>(congruence.tracks), [=] { return automaton_of(congruence); }};
}

Primitive literal_primitive(std::int64_t number) {
  return {fmt::format("literal{}", number), {0}, [=] { return automaton_of_literal(number); }};
}

Primitive bound_primitive(const Atom& atom) {
  return {"bound" + key_of(atom.form()), {}, [=] { return automaton_of(atom); }};
}

Primitive symbol_primitive(const Symbol& symbol) {
  return {symbol.name, symbol.offsets, [&symbol] {
            return symbol.definition.empty() ? automaton_of(scan_of_symbol(symbol.name))
                                             : automaton_of_definition(symbol, symbol.definition);
          }};
}

Primitive placed_primitive(const Symbol& symbol, const Ranks& ranks) {
  return {fmt::format("{}[{} {}]", symbol.name, key_of(ranks.under_black), key_of(ranks.under_white)),
          symbol.offsets, [&symbol, ranks] {
            return automaton_of_definition(symbol, placed_definition(symbol), placed_scans(symbol, ranks),
                                           {.parameters = {ranks.under_black, ranks.under_white}});
          }};
}

Primitive pattern_primitive(const std::shared_ptr<const Pattern>& pattern) {
  // One text may name other parameters in another statement.
  std::string key = '"' + pattern->text + '"';
  for (const Pattern::Position& position : pattern->positions) {
    for (const DigitRange& range : position.digits.ranges) {
      for (const DigitName& name : {range.low, range.high})
        key += name.parameter ? std::to_string(*name.parameter) : "-";
    }
  }
  return {key, {0}, [=] { return automaton_of(*pattern); }};
}

Primitive relation_primitive(const std::shared_ptr<const Relations::Entry>& relation) {
  return {fmt::format("scan{}", relation->serial), std::vector<int>(relation->scan.arguments),
          [=] { return automaton_of(relation->scan); }};
}

Automaton valid_codes() { return automaton_of(valid_scan()); }

}  // namespace metallic::proofs
