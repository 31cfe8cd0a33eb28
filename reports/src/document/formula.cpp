#include "document/formula.hpp"

#include <set>

#include "escape.hpp"

namespace metallic::reports {
namespace {

struct TagStyle {
  std::string (*escape)(std::string_view);
  std::pair<std::string_view, std::string_view> italic;
};

std::string tagged(const std::vector<Atom>& atoms, const TagStyle& style, bool in_script) {
  // A line may break after a sign, but not before it or inside a word of digits.
  const std::string before_sign = in_script ? "" : "\u00a0";
  std::string text;
  for (const Atom& atom : atoms) {
    switch (atom.kind) {
      case Atom::Kind::variable:
        text.append(style.italic.first).append(atom.text).append(style.italic.second);
        break;
      case Atom::Kind::spaced:
        text += before_sign + style.escape(atom.text) + (in_script ? "" : " ");
        break;
      case Atom::Kind::thin_space:
        text += "\u202f";
        break;
      case Atom::Kind::space:
        text += ' ';
        break;
      case Atom::Kind::subscript:
        text += "<sub>" + tagged(atom.inner, style, true) + "</sub>";
        break;
      case Atom::Kind::superscript:
        text += "<sup>" + tagged(atom.inner, style, true) + "</sup>";
        break;
      default:
        text += style.escape(atom.text);
    }
  }
  return text;
}

/// A box does not break, so a long code gets several.
std::string latex_word(const std::string& word) {
  constexpr std::size_t kPiece = 20;
  std::string text;
  for (std::size_t start = 0; start < word.size(); start += kPiece)
    text +=
        (start > 0 ? "\\allowbreak\\textup{" : "\\textup{") + escape_latex(word.substr(start, kPiece)) + "}";
  return text;
}

std::string latex_atom(const Atom& atom) {
  switch (atom.kind) {
    case Atom::Kind::variable:
      return atom.text;
    case Atom::Kind::thin_space:
      return "\\,";
    case Atom::Kind::space:
      return "\\ \\allowbreak ";
    case Atom::Kind::subscript:
      return "_{" + formula_in_latex(atom.inner) + "}";
    case Atom::Kind::superscript:
      return "^{" + formula_in_latex(atom.inner) + "}";
    default:
      break;
  }
  if (!atom.latex.empty()) return atom.latex + (atom.latex.starts_with('\\') ? " " : "");
  const bool is_short_number =
      atom.text.size() < 20 && atom.text.find_first_not_of("0123456789.") == std::string::npos;
  return is_short_number ? atom.text : latex_word(atom.text);
}

}  // namespace

std::string formula_with_tags(const std::vector<Atom>& atoms, std::string (*escape)(std::string_view),
                              std::pair<std::string_view, std::string_view> italic) {
  return tagged(atoms, {escape, italic}, false);
}

std::string formula_in_latex(const std::vector<Atom>& atoms) {
  std::string text;
  std::set<Atom::Kind> scripts;
  for (const Atom& atom : atoms) {
    if (atom.kind != Atom::Kind::subscript && atom.kind != Atom::Kind::superscript) {
      scripts.clear();
    } else if (!scripts.insert(atom.kind).second) {
      // TeX stops at a second subscript on one base.
      text += "{}";
      scripts = {atom.kind};
    }
    text += latex_atom(atom);
  }
  return text;
}

}  // namespace metallic::reports
