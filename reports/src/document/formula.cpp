#include "document/formula.hpp"

#include <set>

#include "escape.hpp"

namespace metallic::reports {
namespace {

struct TagStyle {
  std::string (*escape)(std::string_view);
  std::string_view before_variable;
  std::string_view after_variable;
  /// Whether a superscript can stand above the subscript before it.
  bool stacks;
};

std::string tagged(const std::vector<Atom>& atoms, const TagStyle& style, bool in_script) {
  // A line may break after a sign, but not before it or inside a word of digits.
  const std::string before_sign = in_script ? "" : "\u00a0";
  std::string text;
  for (std::size_t i = 0; i < atoms.size(); ++i) {
    const Atom& atom = atoms[i];
    if (style.stacks && atom.kind == Atom::Kind::subscript && i + 1 < atoms.size() &&
        atoms[i + 1].kind == Atom::Kind::superscript) {
      text += "<span class=\"stack\">" + tagged({atom}, style, true) + tagged({atoms[++i]}, style, true) +
              "</span>";
      continue;
    }
    switch (atom.kind) {
      case Atom::Kind::variable:
        text.append(style.before_variable).append(atom.text).append(style.after_variable);
        break;
      case Atom::Kind::spaced:
        text += before_sign + style.escape(atom.text) + (in_script ? "" : " ");
        break;
      case Atom::Kind::thin_space:
        text += "\u202f";
        break;
      case Atom::Kind::digit_space:
        text += "\u00a0";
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
      return atom.latex.empty() ? atom.text : atom.latex + " ";
    case Atom::Kind::thin_space:
      return "\\,";
    case Atom::Kind::digit_space:
      return "\\;";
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

std::string formula_in_html(const std::vector<Atom>& atoms) {
  return tagged(atoms, {escape_xml, "<i>", "</i>", true}, false);
}

std::string formula_in_markdown(const std::vector<Atom>& atoms) {
  return tagged(atoms, {escape_markdown, "*", "*", false}, false);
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
