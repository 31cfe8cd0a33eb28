#include <algorithm>
#include <utility>

#include "metallic/nearest.hpp"
#include "metallic/text.hpp"
#include "parser.hpp"

// What a name in a formula stands for.
namespace metallic::language {

Parser::Phrase Parser::digit_of(const Token& name, const Sum& table) {
  expect("(");
  const Sum place = number_of(equivalence());
  expect(")");
  return checked(name.offset, applied(*find_symbol("digit"), {table, place}));
}

Parser::Phrase Parser::named() {
  if (peek().kind != Token::Kind::name || is_keyword(peek())) expected("a term or a formula");
  Token name = next();
  if (closed_ && !in_definition_ && name.text == "old" && take("(")) {
    name.text = "old(" + new_name().text + ")";
    expect(")");
  }
  const auto defined = definitions_.find(name.text);
  for (auto bound = scope_.rbegin(); bound != scope_.rend(); ++bound) {
    if (bound->first != name.text) continue;
    // A variable may share its name with a function, which a table of an algorithm then hides.
    const bool is_function = find_symbol(name.folded) != nullptr || defined != definitions_.end() ||
                             algorithms_.contains(name.text);
    if ((peek().folded == "(" || peek().folded == "[") && is_function &&
        (in_definition_ || !tables_.contains(name.text)))
      break;
    count_symbols(bound->second.size - 1);
    return in_file_ && peek().folded == "(" ? digit_of(name, Sum(bound->second))
                                            : Phrase{name.offset, bound->second};
  }
  if (peek().folded == "(" || peek().folded == "[") return call(name);
  if (in_file_ && defined == definitions_.end() && name.text.starts_with("b_") &&
      definitions_.contains(name.text.substr(2)))
    throw SyntaxFault(name.offset,
                      "to say a definition of the black tree, write " + name.text + "(), with any arguments");
  if (const auto found = std::find(parameters_.begin(), parameters_.end(), name.text);
      found != parameters_.end() && !closed_)
    return {name.offset,
            Sum{.summands = {{.variable = static_cast<std::size_t>(found - parameters_.begin())}}}};
  if (defined != definitions_.end() && defined->second.parameters.empty())
    return expansion(name, defined->second, {});
  if (in_definition_)
    throw SyntaxFault(name.offset, quote(name.text) + " is not a parameter of this definition");
  if (closed_) {
    std::vector<std::string> names;
    for (const auto& bound : scope_) names.push_back(bound.first);
    throw SyntaxFault(name.offset,
                      quote(name.text) + " is not known here" +
                          did_you_mean(name.text, names, "; quantify it, as in 'forall " + name.text + ":'"));
  }
  if (!free_.contains(name.text)) {
    syntax_.inputs.push_back(syntax_.variables.size());
    free_[name.text] = new_variable(name.text, false);
  }
  return {name.offset, free_[name.text]};
}

Parser::Phrase Parser::match(const Token& name) {
  Formula atom{.arguments = {term_of(equivalence())}};
  expect(",");
  if (peek().kind != Token::Kind::pattern) expected("a pattern in quotes");
  const Token& pattern = next();
  count_symbols(pattern.text.size() / 2);
  atom.pattern = std::make_shared<Pattern>(
      parse_pattern(pattern.text, pattern.offset + 1, closed_ ? std::vector<std::string>() : parameters_));
  expect(")");
  return {name.offset, by_cases(std::move(atom))};
}

Parser::Phrase Parser::call(const Token& name) {
  const auto relation = relations_.find(name.text);
  // `b_NAME` is the definition NAME said of the black tree.
  const bool turns_black =
      !definitions_.contains(name.text) && name.text.starts_with("b_") && find_symbol(name.folded) == nullptr;
  const auto defined = definitions_.find(name.text.substr(turns_black ? 2 : 0));
  const Symbol* symbol = relation || defined != definitions_.end() ? nullptr : find_symbol(name.folded);
  // An algorithm named `father` leaves the word its meaning, so that it can be held against it.
  if (const auto own = algorithms_.find(name.text);
      own != algorithms_.end() && symbol == nullptr && defined == definitions_.end())
    symbol = syntax_.calls.emplace_back(own->second).get();
  if (in_black_tree_ && symbol != nullptr && symbol->of_trees && !symbol->name.starts_with("b_"))
    symbol = find_symbol("b_" + symbol->name);
  const bool is_match = name.folded == "matches";
  if (symbol == nullptr && !relation && defined == definitions_.end() && !is_match) unknown_name(name);
  const std::vector<Sum> placement =
      symbol != nullptr && symbol->of_trees && take("[") ? ranks() : std::vector<Sum>();
  expect("(");
  if (is_match) return match(name);

  const bool numbers_only = symbol != nullptr && symbol->words == Symbol::Words::refused;
  std::vector<Sum> arguments;
  if (!take(")")) {
    do {
      arguments.push_back(numbers_only ? number_of(equivalence()) : term_of(equivalence()));
    } while (take(","));
    expect(")");
  }
  if (defined != definitions_.end()) {
    const bool was_in_black_tree = std::exchange(in_black_tree_, in_black_tree_ || turns_black);
    Phrase expanded = expansion(name, defined->second, arguments);
    in_black_tree_ = was_in_black_tree;
    return expanded;
  }
  require_arity(name, relation ? relation->scan.arguments : symbol->arity(), arguments.size());
  if (relation) return {name.offset, by_cases({.relation = relation, .arguments = arguments})};
  if (symbol->kind == Symbol::Kind::predicate)
    return {name.offset, by_cases({.predicate = symbol, .arguments = arguments, .ranks = placement})};
  if (symbol->name == "mod") return checked(name.offset, quotient(name, arguments[0], arguments[1]));
  if (symbol->name == "digit" && arguments[1].is_word)
    throw SyntaxFault(name.offset, "the second argument of " + quote(name.text) + " is a place, not a word");
  return checked(name.offset, applied(*symbol, arguments, placement));
}

void Parser::unknown_name(const Token& name) const {
  std::vector<std::string> names{"matches"};
  for (const Symbol& symbol : vocabulary()) {
    if (!symbol.is_operator()) names.push_back(symbol.name);
  }
  for (const auto& defined : definitions_) names.push_back(defined.first.substr(0, 100));
  for (const auto& own : algorithms_) names.push_back(own.first);
  const std::optional<std::string> close = close_name(name.text, names);
  throw SyntaxFault(name.offset, quote(name.text) + " is not defined" +
                                     (close ? "; did you mean " + quote(*close) + "?" : ""));
}

}  // namespace metallic::language
