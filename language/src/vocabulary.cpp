#include "metallic/language/vocabulary.hpp"

#include <fmt/format.h>

namespace metallic::language {
namespace {

/// The father is the code without its last digit, plus one if `beyond` holds; `ends` matches the last nodes
/// of the levels. Nothing is taken on trust here: the lemmas derive it all from the rewriting rules.
void add_tree_symbols(std::vector<Symbol>& symbols, const std::string& prefix, const std::string& colour,
                      const std::string& beyond, const std::string& ends) {
  const auto add = [&](const char* name, Symbol::Kind kind, std::vector<int> offsets,
                       const std::string& definition) {
    const std::string lemma = colour + (std::string_view(name) == "same_level" ? "-levels" : "-tree");
    symbols.push_back(
        {prefix + name, kind, std::move(offsets), lemma, definition, Symbol::Words::refused, true});
  };
  const auto function = Symbol::Kind::function;
  const auto predicate = Symbol::Kind::predicate;
  add("father", function, {0, 1},
      fmt::format("x >= 1 and ({0} and y = drop(x) + 1 or not {0} and y = drop(x))", beyond));
  add("first_son", function, {1, 0}, fmt::format("{0}father(y) = x and {0}father(y - 1) < x", prefix));
  add("last_son", function, {1, 0},
      fmt::format("x >= 1 and {0}father(y) = x and {0}father(y + 1) > x", prefix));
  add("black", predicate, {0},
      fmt::format("{}exists f: {}first_son(f) = x", colour == "black" ? "x = 1 or " : "", prefix));
  add("white", predicate, {0}, fmt::format("x >= 1 and not {}black(x)", prefix));
  add("same_level", predicate, {0, 0},
      fmt::format(R"(x >= 1 and y >= 1 and not exists e: matches(e, "{}") and (x <= e < y or y <= e < x))",
                  ends));
}

std::vector<Symbol> all_symbols() {
  const auto function = Symbol::Kind::function;
  std::vector<Symbol> symbols{{"drop", function, {0, 1}, "", "", Symbol::Words::kept},
                              {"append0", function, {1, 0}, "", "", Symbol::Words::kept},
                              {"signature", function, {0, 0}, "", "", Symbol::Words::taken},
                              {"value", function, {0, 0}, "word-value", "", Symbol::Words::taken},
                              {"same_word", Symbol::Kind::predicate, {0, 0}, "", "", Symbol::Words::taken}};
  add_tree_symbols(symbols, "", "white", R"(matches(x, ".* [2-d] 1*"))", "1+");
  add_tree_symbols(symbols, "b_", "black", R"((not matches(x, "1 0*")))", "1 0*");
  for (const char* name : {"/", "mod"})
    symbols.push_back({.name = name, .kind = function, .offsets = {0, 0, 0}, .yields = true});
  symbols.push_back({.name = "q*", .kind = function, .offsets = {0, 0}});
  for (const Symbol& symbol : tested_symbols()) symbols.push_back(symbol);
  return symbols;
}

}  // namespace

const std::vector<Symbol>& vocabulary() {
  static const std::vector<Symbol> symbols = all_symbols();
  return symbols;
}

const Symbol* find_symbol(std::string_view name) {
  for (const Symbol& symbol : vocabulary()) {
    if (symbol.name == name) return &symbol;
  }
  return nullptr;
}

}  // namespace metallic::language
