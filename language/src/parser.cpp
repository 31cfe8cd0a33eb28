#include "parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "metallic/language/limits.hpp"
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

}  // namespace metallic::language
