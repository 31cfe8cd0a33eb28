#include "relations.hpp"

#include <fmt/format.h>

#include "metallic/error.hpp"

namespace metallic::certify {

Relation truth_relation() { return {"true", {}, bound_scan(0, 0, language::kEqual)}; }
Relation domain_relation(bool is_word) { return {is_word ? "words" : "codes", {0}, domain_scan(is_word)}; }
Relation echo_relation(int low, int high) {
  return {fmt::format("echo {} {}", low, high), {1, 0}, echo_scan(low, high)};
}

std::optional<Relation> copying_relation(const std::string& symbol) {
  if (symbol == "drop") return Relation{symbol, {0, 1}, copy_scan(false, true)};
  if (symbol == "append0") return Relation{symbol, {1, 0}, copy_scan(true, true)};
  if (symbol == "signature") return Relation{symbol, {0, 0}, copy_scan(true, false)};
  if (symbol == "same_word") return Relation{symbol, {0, 0}, copy_scan(true, true)};
  return std::nullopt;
}

// The certificates of the lemmas on trees and levels show that these follow the rewriting rules.
std::string definition_of(const std::string& symbol) {
  static const std::map<std::string, std::string> definitions{
      {"father", "x >= 1 and ({1} and y = drop(x) + 1 or not {1} and y = drop(x))"},
      {"first_son", "{0}father(y) = x and {0}father(y - 1) < x"},
      {"last_son", "x >= 1 and {0}father(y) = x and {0}father(y + 1) > x"},
      {"black", "{2} or exists f: {0}first_son(f) = x"},
      {"white", "x >= 1 and not {0}black(x)"},
      {"same_level", "x >= 1 and y >= 1 and not exists e: {3} and (x <= e < y or y <= e < x)"}};
  const bool black = symbol.starts_with("b_");
  const auto found = definitions.find(symbol.substr(black ? 2 : 0));
  if (found == definitions.end()) throw Error("the checker has no automaton for '" + symbol + "'");
  const auto text = fmt::runtime(found->second);
  return black ? fmt::format(text, "b_", R"((not matches(x, "1 0*")))", "x = 1", R"(matches(e, "1 0*"))")
               : fmt::format(text, "", R"(matches(x, ".* [2-d] 1*"))", "false", R"(matches(e, "1+"))");
}

}  // namespace metallic::certify
