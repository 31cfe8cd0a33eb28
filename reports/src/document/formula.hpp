#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic::reports {

/// A piece of a formula as it is set.
struct Atom {
  enum class Kind {
    /// One letter, in italics.
    variable,
    /// A name, a number or a code, upright.
    word,
    /// A bracket, or a sign that needs no room.
    symbol,
    /// A relation or an operation with room on both sides.
    spaced,
    thin_space,
    /// Between two digits of a word, which must not read as one number.
    digit_space,
    space,
    subscript,
    superscript
  };

  Kind kind;
  /// In Unicode, not escaped.
  std::string text{};
  /// Empty if the text serves.
  std::string latex{};
  /// Of a subscript or a superscript.
  std::vector<Atom> inner{};
};

/// Reads a formula in the ASCII of results/counterexample.hpp. Any text is a formula: what has no meaning
/// stands for itself.
std::vector<Atom> parse_formula(std::string_view ascii);

std::string formula_in_html(const std::vector<Atom>& atoms);
/// Unicode with `sub` and `sup` tags, which needs no extension for mathematics.
std::string formula_in_markdown(const std::vector<Atom>& atoms);
/// For LaTeX's math mode.
std::string formula_in_latex(const std::vector<Atom>& atoms);

}  // namespace metallic::reports
