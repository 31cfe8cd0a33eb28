#include "parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "metallic/language/limits.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::language {

Statement::Syntax parse_syntax(std::string_view text, const Relations& relations,
                               const std::vector<std::string>& names) {
  return Parser(tokens_of(text, kMaxSymbols), relations).parse(names);
}

Statement::Syntax Parser::parse(const std::vector<std::string>& names) {
  for (const std::string& name : names) scope_.emplace_back(name, new_variable(name, false));
  for (bool more = true; more;) {
    while (take("def")) definition();
    more = parameters();
  }
  if (peek().kind == Token::Kind::end) expected("a formula");
  syntax_.failure = negation_of(formula_of(equivalence()));
  take(";");
  if (peek().kind != Token::Kind::end) expected("an operator or the end of the formula");
  return std::move(syntax_);
}

bool Parser::is_keyword(const Token& token) {
  constexpr std::array kKeywords{"forall", "exists", "not", "and", "or", "def", "true", "false", "p"};
  return std::find(kKeywords.begin(), kKeywords.end(), token.folded) != kKeywords.end();
}

const Token& Parser::next() {
  count_symbols(1);
  return tokens_[at_++];
}

bool Parser::take(std::string_view folded) {
  const bool there = peek().folded == folded;
  if (there) next();
  return there;
}

void Parser::expect(std::string_view folded) {
  if (!take(folded)) expected(fmt::format("'{}'", folded));
}

void Parser::expected(const std::string& what) const {
  const std::string found = peek().kind == Token::Kind::end ? "the end" : quote(peek().text);
  throw SyntaxFault(peek().offset, fmt::format("expected {}, found {}", what, found));
}

void Parser::count_symbols(std::size_t more) {
  symbols_ += more;
  if (symbols_ <= kMaxSymbols) return;
  throw SyntaxFault(peek().offset,
                    fmt::format("past the limit of {} symbols, with definitions expanded", kMaxSymbols));
}

void Parser::descend() {
  if (++depth_ > kMaxNesting)
    throw SyntaxFault(peek().offset, fmt::format("nested past the limit of {}", kMaxNesting));
}

const Token& Parser::new_name() {
  if (peek().kind != Token::Kind::name || is_keyword(peek())) expected("a name");
  return next();
}

Sum Parser::new_variable(const std::string& name, bool is_word) {
  syntax_.variables.push_back({name, is_word});
  return {.summands = {{.variable = syntax_.variables.size() - 1}}, .is_word = is_word};
}

void Parser::require_arity(const Token& name, std::size_t wanted, std::size_t given) {
  if (wanted == given) return;
  throw SyntaxFault(name.offset, fmt::format("{} takes {} argument{}, not {}", quote(name.text), wanted,
                                             wanted == 1 ? "" : "s", given));
}

void Parser::restart() {
  syntax_ = {};
  scope_.clear();
  free_.clear();
  conditionals_.clear();
  truths_.clear();
  tables_.clear();
  closed_ = false;
  for (const std::string& name : parameters_) {
    syntax_.inputs.push_back(syntax_.variables.size());
    syntax_.variables.push_back({name, false, true});
  }
}

std::vector<bool> Parser::mentioned_variables(const Formula& formula) const {
  std::vector<bool> mentioned(syntax_.variables.size());
  for_each_summand(formula, [&](const Summand& summand) {
    if (summand.function == nullptr) mentioned[summand.variable] = true;
  });
  for_each_atom(formula, [&](const Formula& atom) {
    if (!atom.pattern) return;
    for (const Pattern::Position& position : atom.pattern->positions) {
      for (const DigitRange& range : position.digits.ranges) {
        for (const DigitName& end : {range.low, range.high}) {
          if (end.parameter) mentioned[*end.parameter] = true;
        }
      }
    }
  });
  return mentioned;
}

bool Parser::parameters() {
  // `param` is also a name that a variable may have.
  if (peek().folded != "param" || ahead(1).kind != Token::Kind::name ||
      (ahead(2).folded != "," && ahead(2).folded != ";"))
    return false;
  next();
  do {
    const Token& name = new_name();
    if (std::find(parameters_.begin(), parameters_.end(), name.text) != parameters_.end()) {
      if (in_file_) continue;
      throw SyntaxFault(name.offset, "the parameter " + quote(name.text) + " is named twice");
    }
    if (parameters_.size() == kMaxNesting)
      throw SyntaxFault(name.offset, fmt::format("past the limit of {} parameters", kMaxNesting));
    parameters_.push_back(name.text);
    syntax_.inputs.push_back(syntax_.variables.size());
    syntax_.variables.push_back({name.text, false, true});
  } while (take(","));
  expect(";");
  return true;
}

std::vector<Sum> Parser::ranks() {
  std::vector<Sum> both;
  for (const char* after : {",", "]"}) {
    const std::size_t offset = peek().offset;
    for (const Summand& summand : both.emplace_back(number_of(equivalence())).summands) {
      if (summand.function != nullptr || !syntax_.variables[summand.variable].is_parameter)
        throw SyntaxFault(offset, "a rank is made of literals, p, and names that 'param i, j;' declares");
    }
    expect(after);
  }
  return both;
}

void Parser::definition() {
  const std::size_t offset = tokens_[at_ - 1].offset;
  const Token& name = new_name();
  const Symbol* symbol = find_symbol(name.folded);
  if (definitions_.contains(name.text) || (symbol != nullptr && !symbol->yields) ||
      name.folded == "matches" || relations_.find(name.text)) {
    throw SyntaxFault(name.offset, quote(name.text) + " is already defined");
  }
  std::vector<std::string> parameters;
  if (take("(") && !take(")")) {
    do {
      const Token& parameter = new_name();
      if (std::find(parameters.begin(), parameters.end(), parameter.text) != parameters.end()) {
        throw SyntaxFault(parameter.offset, "the parameter " + quote(parameter.text) + " is named twice");
      }
      parameters.push_back(parameter.text);
    } while (take(","));
    expect(")");
  }
  if (!take("=") && !take(":")) expect(":=");

  // A trial with literals finds the end of the body and its faults.
  const std::size_t body = at_;
  const Scope outer = std::exchange(scope_, {});
  for (const std::string& parameter : parameters) scope_.emplace_back(parameter, Sum{});
  const std::size_t variables = syntax_.variables.size();
  in_definition_ = true;
  equivalence();
  syntax_.variables.resize(variables);
  conditionals_.clear();
  in_definition_ = false;
  scope_ = outer;
  spans_[body] = {offset, tokens_[at_ - 1].end};
  take(";");
  definitions_[name.text] = {parameters, body};
}

Parser::Phrase Parser::expansion(const Token& name, const Definition& definition,
                                 const std::vector<Sum>& arguments) {
  require_arity(name, definition.parameters.size(), arguments.size());
  used_.insert(definition.body);
  Scope outer = std::exchange(scope_, {});
  for (std::size_t i = 0; i < arguments.size(); ++i)
    scope_.emplace_back(definition.parameters[i], arguments[i]);
  const std::size_t resume = std::exchange(at_, definition.body);
  const bool was_in_definition = std::exchange(in_definition_, true);
  Phrase phrase = equivalence();
  in_definition_ = was_in_definition;
  at_ = resume;
  scope_ = std::move(outer);
  phrase.offset = name.offset;
  return phrase;
}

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
