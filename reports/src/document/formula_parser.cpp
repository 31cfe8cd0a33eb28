#include <algorithm>
#include <array>

#include "document/formula.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

using Kind = Atom::Kind;

struct Spelling {
  std::string_view ascii;
  std::string_view unicode;
  std::string_view latex;
  Kind kind = Kind::symbol;
};

/// The longer of two that start alike comes first.
constexpr std::array<Spelling, 22> kSigns{{{"<->", "↔", "\\leftrightarrow", Kind::spaced},
                                           {"<=", "≤", "\\le", Kind::spaced},
                                           {">=", "≥", "\\ge", Kind::spaced},
                                           {"!=", "≠", "\\ne", Kind::spaced},
                                           {":=", ":=", ":=", Kind::spaced},
                                           {"->", "→", "\\to", Kind::spaced},
                                           {"(+)", "⊕", "\\oplus", Kind::spaced},
                                           {"(-)", "⊖", "\\ominus", Kind::spaced},
                                           {"=", "=", "=", Kind::spaced},
                                           {"<", "<", "<", Kind::spaced},
                                           {">", ">", ">", Kind::spaced},
                                           {"+", "+", "+", Kind::spaced},
                                           {"-", "−", "-", Kind::spaced},
                                           {"*", "·", "\\cdot", Kind::spaced},
                                           {"...", "…", "\\ldots"},
                                           {"..", "..", "{..}"},
                                           {"{", "{", "\\{"},
                                           {"}", "}", "\\}"},
                                           {"'", "′", "{}'{}"},
                                           {"|", "|", "|"},
                                           {"[", "[", "["},
                                           {"]", "]", "]"}}};

constexpr std::array<Spelling, 17> kNamedSymbols{{{"alpha", "α", "\\alpha"},
                                                  {"beta", "β", "\\beta"},
                                                  {"gamma", "γ", "\\gamma"},
                                                  {"delta", "δ", "\\delta"},
                                                  {"epsilon", "ε", "\\varepsilon"},
                                                  {"kappa", "κ", "\\kappa"},
                                                  {"lambda", "λ", "\\lambda"},
                                                  {"mu", "μ", "\\mu"},
                                                  {"nu", "ν", "\\nu"},
                                                  {"pi", "π", "\\pi"},
                                                  {"rho", "ρ", "\\rho"},
                                                  {"sigma", "σ", "\\sigma"},
                                                  {"tau", "τ", "\\tau"},
                                                  {"phi", "φ", "\\varphi"},
                                                  {"psi", "ψ", "\\psi"},
                                                  {"omega", "ω", "\\omega"},
                                                  {"sum", "∑", "\\sum"}}};

bool is_letter(char c) { return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z'); }
bool is_figure(char c) { return '0' <= c && c <= '9'; }
bool is_name(const Atom& atom) { return atom.kind == Kind::word && is_letter(atom.text.front()); }

Atom atom_of(const Spelling& spelling) {
  return {spelling.kind, std::string(spelling.unicode), std::string(spelling.latex)};
}

const Spelling* named_symbol(std::string_view name) {
  const auto* found = std::find_if(kNamedSymbols.begin(), kNamedSymbols.end(),
                                   [&](const Spelling& symbol) { return symbol.ascii == name; });
  return found == kNamedSymbols.end() ? nullptr : found;
}

Kind space_between(const Atom& left, const Atom& right) {
  if (is_name(left) || is_name(right)) return Kind::space;
  return right.kind == Kind::word ? Kind::digit_space : Kind::thin_space;
}

/// Adds an atom with the room that it needs. Typed spaces count only between operands.
void append_atom(std::vector<Atom>& atoms, Atom atom, bool after_space) {
  const Atom* last = atoms.empty() ? nullptr : &atoms.back();
  const bool after_comma = last != nullptr && (last->text == "," || last->text == ";" || last->text == ":");
  const bool after_operand =
      last != nullptr && last->kind != Kind::spaced && !after_comma && last->text != "(" && last->text != "[";
  if (atom.kind == Kind::spaced && !after_operand && (atom.latex == "-" || atom.latex == "+"))
    atom.kind = Kind::symbol;
  if (after_space && (after_comma || (after_operand && atom.kind != Kind::spaced)))
    atoms.push_back({after_comma ? Kind::space : space_between(*last, atom)});
  atoms.push_back(std::move(atom));
}

class FormulaParser {
 public:
  explicit FormulaParser(std::string_view text) : rest_(text) {}

  /// Up to the brace that closes the script, or to the end.
  std::vector<Atom> atoms(int depth) {
    std::vector<Atom> result;
    int open_braces = 0;
    for (bool after_space = false; !rest_.empty();) {
      if (skip(" ")) {
        after_space = true;
        continue;
      }
      if (depth > 0 && open_braces == 0 && skip("}")) break;
      open_braces += peek(0) == '{' ? 1 : peek(0) == '}' ? -1 : 0;
      append_atom(result, starts_script() && depth < kDeepest ? script(depth) : plain(), after_space);
      after_space = false;
    }
    return result;
  }

 private:
  static constexpr int kDeepest = 4;

  char peek(std::size_t ahead) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
  bool starts_script() const { return (peek(0) == '_' || peek(0) == '^') && peek(1) > ' '; }

  std::string take(std::size_t length) {
    std::string taken(rest_.substr(0, length));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool skip(std::string_view start) { return rest_.starts_with(start) && !take(start.size()).empty(); }

  std::size_t letters_from(std::size_t start) const {
    std::size_t end = start;
    while (is_letter(peek(end))) ++end;
    return end - start;
  }

  Atom script(int depth) {
    Atom atom{take(1) == "_" ? Kind::subscript : Kind::superscript};
    atom.inner = skip("{") ? atoms(depth + 1) : std::vector{plain()};
    if (atom.inner.size() == 1 && atom.inner[0].latex == "\\cdot") atom.inner[0] = {Kind::symbol, "*", "*"};
    return atom;
  }

  Atom plain() {
    if (is_letter(peek(0))) return name();
    if (is_figure(peek(0))) return number();
    for (const Spelling& sign : kSigns) {
      if (skip(sign.ascii)) return atom_of(sign);
    }
    std::string text = take(std::max<std::size_t>(1, character_length(rest_)));
    const bool is_math = std::string_view("(),/!").find(text) != std::string_view::npos;
    return {Kind::symbol, text, is_math ? "{" + text + "}" : ""};
  }

  /// Such as `n`, `nu` or `first_son`.
  Atom name() {
    std::size_t length = letters_from(0);
    if (const Spelling* symbol = named_symbol(rest_.substr(0, length))) {
      Atom atom = atom_of(*symbol);
      if (take(length) != "sum") atom.kind = Kind::variable;
      return atom;
    }
    while (peek(length) == '_' && letters_from(length + 1) > 2 &&
           named_symbol(rest_.substr(length + 1, letters_from(length + 1))) == nullptr)
      length += 1 + letters_from(length + 1);
    // The node types `b0` and `w1` are names, as `wa` is.
    while (is_figure(peek(length))) ++length;
    return {length == 1 ? Kind::variable : Kind::word, take(length)};
  }

  /// Such as `12`, `1.0.2` or `3:1.0`.
  Atom number() {
    std::size_t length = 0;
    while (is_figure(peek(length)) ||
           ((peek(length) == '.' || peek(length) == ':') && is_figure(peek(length + 1))))
      ++length;
    return {Kind::word, take(length)};
  }

  std::string_view rest_;
};

}  // namespace

std::vector<Atom> parse_formula(std::string_view ascii) { return FormulaParser(ascii).atoms(0); }

}  // namespace metallic::reports
