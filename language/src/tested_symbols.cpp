#include "metallic/language/vocabulary.hpp"

namespace metallic::language {

std::vector<Symbol> tested_symbols() {
  std::vector<Symbol> symbols;
  const auto add = [&](const char* name, std::size_t arity, Symbol::Words words, bool of_trees = false) {
    symbols.push_back({.name = name,
                       .kind = Symbol::Kind::function,
                       .offsets = std::vector<int>(arity + 1),
                       .words = words,
                       .of_trees = of_trees,
                       .decidable = false,
                       .yields = true});
  };
  const auto numbers = Symbol::Words::refused;
  add("*", 2, numbers);
  for (const char* name : {"weight", "sector", "node"}) add(name, 1, numbers);
  for (const char* name : {"level", "b_level"}) add(name, 1, numbers, true);
  for (const char* name : {"ancestor", "b_ancestor"}) add(name, 2, numbers, true);
  for (const char* name : {"distance", "neighbour"}) add(name, 3, numbers);
  for (const char* name : {"length", "top", "digit_sum"}) add(name, 1, Symbol::Words::taken);
  add("digit", 2, Symbol::Words::taken);
  return symbols;
}

}  // namespace metallic::language
