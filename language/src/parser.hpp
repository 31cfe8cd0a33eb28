#pragma once

#include <deque>
#include <map>
#include <set>
#include <variant>

#include "lexer.hpp"
#include "metallic/language/limits.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::language {

/// Recursive descent. Terms and formulas share one grammar, as a parenthesis may open either.
/// A definition is parsed again at each use, so that its quantifiers get fresh variables.
class Parser {
 public:
  Parser(const std::vector<Token>& tokens, const Relations& relations)
      : tokens_(tokens.begin(), tokens.end()), relations_(relations) {}

  Statement::Syntax parse(const std::vector<std::string>& names);

 protected:
  struct Phrase {
    std::size_t offset;
    std::variant<Sum, Formula> meaning;
  };
  struct Definition {
    std::vector<std::string> parameters;
    std::size_t body;
  };
  struct Conditional {
    Formula condition;
    Sum yes{};
    Sum no{};
  };
  using Scope = std::vector<std::pair<std::string, Sum>>;

  // parser.cpp: tokens, parameters and definitions.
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
  static void require_arity(const Token& name, std::size_t wanted, std::size_t given);
  /// Begins another formula, with the parameters and definitions so far.
  void restart();
  std::vector<bool> mentioned_variables(const Formula& formula) const;
  bool parameters();
  void definition();
  std::vector<Sum> ranks();
  Phrase expansion(const Token& name, const Definition& definition, const std::vector<Sum>& arguments);

  // names.cpp
  Phrase digit_of(const Token& name, const Sum& table);
  Phrase named();
  Phrase call(const Token& name);
  Phrase match(const Token& name);
  [[noreturn]] void unknown_name(const Token& name) const;

  // conditionals.cpp
  bool opens_conditional() const;
  Phrase conditional_term();
  Formula fresh_copy(Formula formula);
  Formula by_cases(Formula atom);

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
  static unsigned signs_of(const Token& token);
  Formula formula_of(Phrase phrase);
  static Sum term_of(Phrase phrase);
  Sum number_of(Phrase phrase) const;
  static Phrase checked(std::size_t offset, Sum sum);

  /// A reference to a token outlives the arrival of more.
  std::deque<Token> tokens_;
  const Relations& relations_;
  std::size_t at_ = 0;
  std::size_t symbols_ = 0;
  int depth_ = 0;
  Statement::Syntax syntax_;
  Scope scope_;
  std::vector<std::string> parameters_;
  std::map<std::string, Sum> free_;
  std::map<std::string, Definition> definitions_;
  /// By the variables that stand for them.
  std::map<std::size_t, Conditional> conditionals_;
  bool in_definition_ = false;
  /// Inside `b_NAME(...)`, where NAME is a definition.
  bool in_black_tree_ = false;

  // For files.
  bool in_file_ = false;
  /// In a formula about an algorithm, no variable is free, and a word stands for its value.
  bool closed_ = false;
  /// The variables that may stand as formulas.
  std::set<std::size_t> truths_;
  std::set<std::string> tables_;
  std::map<std::string, std::shared_ptr<const Symbol>> algorithms_;
  /// By the token of its body: where each definition stands in the text, and those that were used.
  std::map<std::size_t, std::pair<std::size_t, std::size_t>> spans_;
  std::set<std::size_t> used_;
};

}  // namespace metallic::language
