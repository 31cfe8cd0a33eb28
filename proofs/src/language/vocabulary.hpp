#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic::proofs {

/// A function of one argument, or a predicate, that formulas may use.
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

  std::size_t arity() const { return kind == Kind::function ? 1 : offsets.size(); }
};

const std::vector<Symbol>& vocabulary();
/// Null for another name.
const Symbol* find_symbol(std::string_view name);

}  // namespace metallic::proofs
