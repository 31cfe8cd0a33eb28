#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic::reports {

/// A piece of a formula as it is set.
struct Atom {
  enum class Kind {
    /// One Latin letter, in italics.
    variable,
    /// A name, a number or a code, upright.
    word,
    /// A Greek letter, a bracket or a sign that needs no room.
    symbol,
    /// A relation or an operation with room on both sides.
    spaced,
    thin_space,
    space,
    subscript,
    superscript
  };

  Kind kind;
  /// In Unicode, not escaped.
  std::string text{};
  /// For a symbol, unless its text serves.
  std::string latex{};
  /// Of a subscript or a superscript.
  std::vector<Atom> inner{};
};

/// Reads a formula in the ASCII of results/counterexample.hpp. Any text is a formula: what has no meaning
/// stands for itself.
std::vector<Atom> parse_formula(std::string_view ascii);

/// With `sub` and `sup` tags, for HTML and Markdown. `italic` is the mark before and after a variable.
std::string formula_with_tags(const std::vector<Atom>& atoms, std::string (*escape)(std::string_view),
                              std::pair<std::string_view, std::string_view> italic);
/// For LaTeX's math mode.
std::string formula_in_latex(const std::vector<Atom>& atoms);

}  // namespace metallic::reports
