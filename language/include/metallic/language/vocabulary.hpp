#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::language {

struct Algorithm;

/// A function or a predicate that formulas may use. The operators are functions too: `/` and `mod`, which
/// round down; `*`; and `q*`, which multiplies by p-2. Only they take negative arguments.
struct Symbol {
  enum class Kind { function, predicate };
  /// Whether it takes words too, and whether it then gives one.
  enum class Words { refused, taken, kept };

  std::string name;
  Kind kind;
  /// For each argument, and then for the value of a function: the zeros that are appended to its code so
  /// that a finite automaton can read them all side by side.
  std::vector<int> offsets;
  /// The lemma that shows that the automaton means what the name says.
  std::string lemma{};
  /// A formula in x and y, the arguments and value in their order. Empty if a scan defines it.
  std::string definition{};
  Words words = Words::refused;
  /// Whether it takes the ranks of a placement, as in `father[i, j](n)`.
  bool of_trees = false;
  /// If not, it has only a meaning on the oracles. `/` and `mod` are decidable by a literal only.
  bool decidable = true;
  /// Whether a definition may take its name.
  bool yields = false;
  /// For the call of an algorithm of a file.
  std::shared_ptr<const Algorithm> algorithm{};

  std::size_t arity() const { return offsets.size() - (kind == Kind::function ? 1 : 0); }
  bool is_operator() const { return name == "/" || name == "mod" || name == "*" || name == "q*"; }
};

const std::vector<Symbol>& vocabulary();
/// The part of it that no automaton reads.
std::vector<Symbol> tested_symbols();
/// Null for another name.
const Symbol* find_symbol(std::string_view name);

}  // namespace metallic::language
