#include "parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "metallic/language/limits.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::language {
namespace {

void require_arity(const Token& name, std::size_t wanted, std::size_t given) {
  if (wanted == given) return;
  throw SyntaxFault(name.offset, fmt::format("{} takes {} argument{}, not {}", quote(name.text), wanted,
                                             wanted == 1 ? "" : "s", given));
}

}  // namespace

Statement::Syntax parse_syntax(std::string_view text, const Relations& relations,
                               const std::vector<std::string>& names) {
  return Parser(text, relations).parse(names);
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

bool Parser::parameters() {
  // `param` is also a name that a variable may have.
  if (peek().folded != "param" || ahead(1).kind != Token::Kind::name ||
      (ahead(2).folded != "," && ahead(2).folded != ";"))
    return false;
  next();
  do {
    const Token& name = new_name();
    if (std::find(parameters_.begin(), parameters_.end(), name.text) != parameters_.end())
      throw SyntaxFault(name.offset, "the parameter " + quote(name.text) + " is named twice");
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
  in_definition_ = false;
  scope_ = outer;
  take(";");
  definitions_[name.text] = {parameters, body};
}

Parser::Phrase Parser::expansion(const Token& name, const Definition& definition,
                                 const std::vector<Sum>& arguments) {
  require_arity(name, definition.parameters.size(), arguments.size());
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

Parser::Phrase Parser::named() {
  if (peek().kind != Token::Kind::name || is_keyword(peek())) expected("a term or a formula");
  const Token& name = next();
  for (auto bound = scope_.rbegin(); bound != scope_.rend(); ++bound) {
    if (bound->first != name.text) continue;
    // A variable may share its name with a function.
    if ((peek().folded == "(" || peek().folded == "[") &&
        (find_symbol(name.folded) != nullptr || definitions_.contains(name.text)))
      break;
    count_symbols(bound->second.size - 1);
    return {name.offset, bound->second};
  }
  const auto defined = definitions_.find(name.text);
  if (peek().folded == "(" || peek().folded == "[") return call(name);
  if (const auto found = std::find(parameters_.begin(), parameters_.end(), name.text);
      found != parameters_.end())
    return {name.offset,
            Sum{.summands = {{.variable = static_cast<std::size_t>(found - parameters_.begin())}}}};
  if (defined != definitions_.end() && defined->second.parameters.empty())
    return expansion(name, defined->second, {});
  if (in_definition_)
    throw SyntaxFault(name.offset, quote(name.text) + " is not a parameter of this definition");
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
  atom.pattern = std::make_shared<Pattern>(parse_pattern(pattern.text, pattern.offset + 1, parameters_));
  expect(")");
  return {name.offset, std::move(atom)};
}

Parser::Phrase Parser::call(const Token& name) {
  const auto relation = relations_.find(name.text);
  const auto defined = definitions_.find(name.text);
  const Symbol* symbol = relation || defined != definitions_.end() ? nullptr : find_symbol(name.folded);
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
  if (defined != definitions_.end()) return expansion(name, defined->second, arguments);
  require_arity(name, relation ? relation->scan.arguments : symbol->arity(), arguments.size());
  if (relation) return {name.offset, Formula{.relation = relation, .arguments = arguments}};
  if (symbol->kind == Symbol::Kind::predicate)
    return {name.offset, Formula{.predicate = symbol, .arguments = arguments, .ranks = placement}};
  if (symbol->name == "mod") return checked(name.offset, quotient(name, arguments[0], arguments[1]));
  if (symbol->arity() == 2 && arguments[1].is_word)
    throw SyntaxFault(name.offset, "the second argument of " + quote(name.text) + " is a place, not a word");
  return checked(name.offset, applied(*symbol, arguments, placement));
}

void Parser::unknown_name(const Token& name) const {
  std::vector<std::string> names{"matches"};
  for (const Symbol& symbol : vocabulary()) {
    if (!symbol.is_operator()) names.push_back(symbol.name);
  }
  for (const auto& defined : definitions_) names.push_back(defined.first.substr(0, 100));
  throw SyntaxFault(name.offset, fmt::format("{} is not defined; did you mean {}?", quote(name.text),
                                             quote(nearest(name.text.substr(0, 100), names))));
}

}  // namespace metallic::language
