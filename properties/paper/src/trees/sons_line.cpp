#include "trees/sons_line.hpp"

#include <sstream>

namespace metallic::claims {
namespace {

/// A letter or digit of the tables, with its + or -.
struct Symbol {
  char letter;
  std::int64_t shift;

  /// For any digit but `a`.
  cases::Bound bound() const {
    if (letter == 'c' || letter == 'd') return cases::p_minus((letter == 'c' ? 4 : 3) - shift);
    return letter - '0' + shift;
  }
};

/// The stem C first, then digits.
using Pattern = std::vector<Symbol>;

Pattern parse_pattern(const std::string& text) {
  Pattern pattern;
  std::istringstream words(text);
  for (std::string word; words >> word;)
    pattern.push_back({word[0], (word.ends_with('+') ? 1 : 0) - (word.ends_with('-') ? 1 : 0)});
  return pattern;
}

std::string pattern_prose(const std::string& text) {
  std::string prose;
  for (const char letter : text)
    prose += letter == '+' || letter == '-' ? fmt::format("^{{{}}}", letter) : std::string(1, letter);
  return "`" + prose + "`";
}

/// What C and a stand for at one node.
struct Binding {
  std::int64_t p;
  Number stem;
  std::int64_t a;

  /// Nothing if the stem would be negative.
  std::optional<Digits> word(const Pattern& pattern) const {
    if (stem + pattern[0].shift < 0) return {};
    Digits digits = oracles::greedy_code(p, stem + pattern[0].shift);
    for (auto symbol = pattern.begin() + 1; symbol != pattern.end(); ++symbol) {
      digits.insert(digits.begin(), symbol->letter == 'a' ? a + symbol->shift : symbol->bound().at(p));
    }
    return cases::trimmed(digits);
  }
};

struct ParsedLine {
  explicit ParsedLine(const SonsLine& given) : line(given), heading(parse_pattern(given.heading)) {
    for (const std::string& son : given.sons) sons.push_back(parse_pattern(son));
    if (given.heat.of != nullptr) heated = parse_pattern(given.heat.of);
  }

  SonsLine line;
  Pattern heading;
  std::vector<Pattern> sons;
  Pattern heated;
};

std::optional<Binding> bind_heading(const ParsedLine& parsed, std::int64_t p, const Digits& code) {
  if (const Symbol& last = parsed.heading.back();
      last.letter != 'a' && last.bound().at(p) != cases::signature(code))
    return {};
  Digits stem = code;
  for (std::size_t i = 1; i < parsed.heading.size(); ++i) stem = cases::dropped(stem);
  const Binding binding{p, oracles::value_of(p, stem) - parsed.heading[0].shift, cases::signature(code)};
  if (binding.stem < (parsed.line.needs_stem ? 1 : 0) || binding.word(parsed.heading) != code) return {};
  if (parsed.heated.empty()) return binding;
  const auto heated = binding.word(parsed.heated);
  return heated && cases::ends_hot(p, *heated) == parsed.line.heat.hot ? std::optional(binding)
                                                                       : std::nullopt;
}

Outcome check_line(const ParsedLine& parsed, const Case& in) {
  const auto binding = bind_heading(parsed, in.p, in.digits("n"));
  if (!binding) return not_applicable();
  const TreeView tree(in.p, parsed.line.root);
  const TreeNode node =
      tree.numbered(cases::number_of(in, "n") + (parsed.line.half == SonsLine::right ? 1 : 0));
  if (!parsed.line.type.has(in.p, node)) return not_applicable();
  for (std::size_t i = 0; i < parsed.sons.size(); ++i) {
    const std::int64_t rank =
        i == 0 ? 1 : tree.sons(node) - static_cast<std::int64_t>(parsed.sons.size() - 1 - i);
    Outcome outcome = tree.has_code(node, binding->word(parsed.sons[i]).value(), tree.son(node, rank));
    if (outcome.failed()) {
      outcome.discrepancy.working.push_back(fmt::format("With `C = {}`, the table gives {} for son {}.",
                                                        cases::spell_code(in.p, binding->stem),
                                                        pattern_prose(parsed.line.sons[i]), rank));
      return outcome;
    }
  }
  return holds();
}

/// left = right + shift, without a minus sign.
std::string shifted_equation(const std::string& left, const std::string& right, std::int64_t shift) {
  if (shift == 0) return left + " = " + right;
  return shift > 0 ? fmt::format("{} = {} + {}", left, right, shift)
                   : fmt::format("{} + {} = {}", left, -shift, right);
}

/// That `term` has this code; u stands for C.
std::string spells(std::string term, const Pattern& pattern) {
  std::string text;
  for (auto symbol = pattern.rbegin(); symbol + 1 != pattern.rend(); ++symbol, term = "drop(" + term + ")") {
    const std::string digit = "signature(" + term + ")";
    if (symbol->letter != 'a') {
      text += digit + " = " + term_of(symbol->bound()) + " and ";
    } else if (term != "n") {
      text += shifted_equation(digit, "signature(n)", symbol->shift) + " and ";
    }
  }
  return text + shifted_equation(term, "u", pattern[0].shift);
}

Proof line_proof(const ParsedLine& parsed) {
  const SonsLine& line = parsed.line;
  const std::string node = line.half == SonsLine::left ? "n" : "n + 1";
  std::string given =
      "n >= 1 and " + spells("n", parsed.heading) + " and " + line.type.formula(line.root, node);
  if (line.needs_stem) given += " and u >= 1";
  if (!parsed.heated.empty()) {
    const bool shifted = parsed.heated[0].shift != 0;
    if (shifted) given += " and " + spells("v", parsed.heated);
    given +=
        fmt::format(R"( and {}matches({}, ".* d c*"))", line.heat.hot ? "" : "not ", shifted ? "v" : "u");
  }
  std::string cells =
      fmt::format("(s = {} -> {})", in_tree(line.root, "first_son", node), spells("s", parsed.sons[0]));
  for (std::size_t i = 1; i < parsed.sons.size(); ++i) {
    cells += fmt::format(" and (s + {} = {} -> {})", parsed.sons.size() - 1 - i,
                         in_tree(line.root, "last_son", node), spells("s", parsed.sons[i]));
  }
  return {given + " -> " + cells, {"first_son", "last_son"}};
}

std::string line_statement(const SonsLine& line) {
  std::string sons = pattern_prose(line.sons[0]) + ", ...";
  for (std::size_t i = 1; i < line.sons.size(); ++i) sons += ", " + pattern_prose(line.sons[i]);
  const std::string heat = line.heat.of == nullptr
                               ? ""
                               : fmt::format(", where {} {} in `d c^*`", pattern_prose(line.heat.of),
                                             line.heat.hot ? "ends" : "does not end");
  return fmt::format("In the {} tree, let `n` have the code {}{}. If `{}` is of type `{}`, its sons are {}.",
                     line.root == Colour::white ? "white" : "black", pattern_prose(line.heading), heat,
                     line.half == SonsLine::left ? "n" : "n+1", line.type.name, sons);
}

}  // namespace

Claim lists_sons(const SonsLine& line, Claim claim) {
  const ParsedLine parsed(line);
  claim.statement = line_statement(line);
  claim.domain = {cases::node("n")};
  claim.check = [parsed](const Case& in) { return check_line(parsed, in); };
  claim.proof = line_proof(parsed);
  return claim;
}

}  // namespace metallic::claims
