#pragma once

#include <map>
#include <variant>

#include "lexer.hpp"
#include "metallic/language/limits.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::language {

/// Recursive descent. Terms and formulas share one grammar, as a parenthesis may open either.
/// A definition is parsed again at each use, so that its quantifiers get fresh variables.
class Parser {
 public:
  Parser(std::string_view text, const Relations& relations)
      : tokens_(tokens_of(text, kMaxSymbols)), relations_(relations) {}

  Statement::Syntax parse(const std::vector<std::string>& names);

 private:
  struct Phrase {
    std::size_t offset;
    std::variant<Sum, Formula> meaning;
  };
  struct Definition {
    std::vector<std::string> parameters;
    std::size_t body;
  };
  using Scope = std::vector<std::pair<std::string, Sum>>;

  // parser.cpp: tokens, names and definitions.
  const Token& peek() const { return tokens_[at_]; }
  const Token& ahead(std::size_t distance) const {
    return tokens_[std::min(at_ + distance, tokens_.size() - 1)];
  }
  const Token& next();
  static bool is_keyword(const Token& token);
  bool take(std::string_view folded);
  void expect(std::string_view folded);
  [[noreturn]] void expected(const std::string& what) const;
  void count_symbols(std::size_t more);
  void descend();
  const Token& new_name();
  Sum new_variable(const std::string& name, bool is_word);
  bool parameters();
  void definition();
  std::vector<Sum> ranks();
  Phrase expansion(const Token& name, const Definition& definition, const std::vector<Sum>& arguments);
  Phrase named();
  Phrase call(const Token& name);
  Phrase match(const Token& name);
  [[noreturn]] void unknown_name(const Token& name) const;

  // grammar.cpp: from the loosest binding to the tightest.
  Phrase equivalence();
  Phrase implication();
  Phrase junction(Shape shape);
  Phrase negation();
  Formula quantified(bool universal);
  Phrase comparison();
  Phrase sum();
  Phrase product();
  Phrase power();
  Phrase primary();
  static Sum quotient(const Token& sign, const Sum& dividend, const Sum& divisor);
  static Formula formula_of(Phrase phrase);
  static Sum term_of(Phrase phrase);
  static Sum number_of(Phrase phrase);
  static Phrase checked(std::size_t offset, Sum sum);

  std::vector<Token> tokens_;
  const Relations& relations_;
  std::size_t at_ = 0;
  std::size_t symbols_ = 0;
  int depth_ = 0;
  Statement::Syntax syntax_;
  Scope scope_;
  std::vector<std::string> parameters_;
  std::map<std::string, Sum> free_;
  std::map<std::string, Definition> definitions_;
  bool in_definition_ = false;
};

}  // namespace metallic::language
