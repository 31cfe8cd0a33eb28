#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "language/parser.hpp"
#include "metallic/proofs/limits.hpp"

namespace metallic::proofs {
namespace {

/// 0 if the token is no comparison.
unsigned signs_of(const Token& token) {
  static const std::map<std::string, unsigned> signs{
      {"<", kLess},    {"<=", kLess | kEqual},    {"=", kEqual},
      {">", kGreater}, {">=", kGreater | kEqual}, {"!=", kLess | kGreater}};
  const auto found = signs.find(token.folded);
  return found != signs.end() ? found->second : 0;
}

std::vector<Formula> pair_of(Formula first, Formula second) {
  std::vector<Formula> both;
  both.push_back(std::move(first));
  both.push_back(std::move(second));
  return both;
}

}  // namespace

Formula Parser::formula_of(Phrase phrase) {
  if (auto* formula = std::get_if<Formula>(&phrase.meaning)) return std::move(*formula);
  throw SyntaxFault(phrase.offset, "expected a formula, such as a comparison, found a number");
}

Sum Parser::term_of(Phrase phrase) {
  if (auto* term = std::get_if<Sum>(&phrase.meaning)) return std::move(*term);
  throw SyntaxFault(phrase.offset, "expected a number, found a formula");
}

Sum Parser::number_of(Phrase phrase) {
  const std::size_t offset = phrase.offset;
  Sum term = term_of(std::move(phrase));
  if (term.is_word) throw SyntaxFault(offset, "expected a number, found a word: value(w) is its number");
  return term;
}

Parser::Phrase Parser::checked(std::size_t offset, Sum sum) {
  const auto too_large = [](std::int64_t number) { return std::abs(number) > kMaxLiteral; };
  if (too_large(sum.constant) || too_large(sum.p_factor) ||
      std::any_of(sum.summands.begin(), sum.summands.end(),
                  [&](const Summand& own) { return too_large(own.factor); })) {
    throw SyntaxFault(offset, fmt::format("this term is past the limit of {} for a literal", kMaxLiteral));
  }
  if (sum.depth + std::ssize(sum.summands) > kMaxNesting) {
    throw SyntaxFault(offset, fmt::format("this term is nested past the limit of {}", kMaxNesting));
  }
  return {offset, std::move(sum)};
}

Parser::Phrase Parser::equivalence() {
  descend();
  Phrase phrase = implication();
  if (take("<->")) {
    Formula left = formula_of(phrase);
    phrase.meaning =
        Formula{.shape = Shape::equivalence, .parts = pair_of(std::move(left), formula_of(equivalence()))};
  }
  --depth_;
  return phrase;
}

Parser::Phrase Parser::implication() {
  Phrase phrase = junction(Shape::disjunction);
  const std::size_t offset = phrase.offset;
  std::vector<Formula> parts;
  while (take("->")) {
    parts.push_back(negation_of(formula_of(std::move(phrase))));
    phrase = junction(Shape::disjunction);
  }
  if (parts.empty()) return phrase;
  parts.push_back(formula_of(std::move(phrase)));
  return {offset, joined(Shape::disjunction, std::move(parts))};
}

Parser::Phrase Parser::junction(Shape shape) {
  const bool loose = shape == Shape::disjunction;
  const auto operand = [&] { return loose ? junction(Shape::conjunction) : negation(); };
  const std::string_view word = loose ? "or" : "and";
  Phrase first = operand();
  if (peek().folded != word) return first;
  const std::size_t offset = first.offset;
  std::vector<Formula> parts;
  parts.push_back(formula_of(std::move(first)));
  while (take(word)) parts.push_back(formula_of(operand()));
  return {offset, joined(shape, std::move(parts))};
}

Parser::Phrase Parser::negation() {
  const std::size_t offset = peek().offset;
  if (take("forall")) return {offset, quantified(true)};
  if (take("exists")) return {offset, quantified(false)};
  if (!take("not")) return comparison();
  descend();
  Formula inner = formula_of(negation());
  --depth_;
  return {offset, negation_of(std::move(inner))};
}

Formula Parser::quantified(bool universal) {
  descend();
  const bool is_word = peek().folded == "word" && tokens_[at_ + 1].kind == Token::Kind::name && take("word");
  const std::string name = new_name().text;
  Formula formula{.shape = Shape::exists, .negated = universal, .variable = syntax_.variables.size()};
  scope_.emplace_back(name, new_variable(name, is_word));
  const bool more = take(",");
  if (!more) expect(":");
  Formula body = more ? quantified(universal) : formula_of(equivalence());
  formula.parts.push_back(universal ? negation_of(std::move(body)) : std::move(body));
  scope_.pop_back();
  --depth_;
  return formula;
}

Parser::Phrase Parser::comparison() {
  Phrase first = sum();
  if (signs_of(peek()) == 0) return first;
  const std::size_t offset = first.offset;
  std::vector<Formula> links;
  for (Sum left = number_of(std::move(first)); signs_of(peek()) != 0;) {
    const unsigned signs = signs_of(next());
    const Sum right = number_of(sum());
    links.push_back({.signs = signs, .arguments = {term_of(checked(offset, left + -1 * right))}});
    left = right;
  }
  return {offset, joined(Shape::conjunction, std::move(links))};
}

Parser::Phrase Parser::sum() {
  const std::size_t offset = peek().offset;
  Phrase total = peek().folded == "-" ? Phrase{offset, Sum{}} : product();
  while (peek().folded == "+" || peek().folded == "-") {
    const std::int64_t sign = next().folded == "+" ? 1 : -1;
    const Sum left = number_of(std::move(total));
    total = checked(offset, left + sign * number_of(product()));
  }
  return total;
}

Parser::Phrase Parser::product() {
  Phrase total = primary();
  while (peek().folded == "*") {
    const std::size_t star = next().offset;
    const std::size_t offset = total.offset;
    const Sum left = number_of(std::move(total));
    const Sum right = number_of(primary());
    if (!left.is_literal() && !right.is_literal())
      throw SyntaxFault(star, "one side of '*' must be a literal");
    total = checked(offset, left.is_literal() ? left.constant * right : right.constant * left);
  }
  return total;
}

Parser::Phrase Parser::primary() {
  const std::size_t offset = peek().offset;
  if (peek().kind == Token::Kind::number) return {offset, Sum{.constant = literal_of(next().text, offset)}};
  if (take("p")) return {offset, Sum{.p_factor = 1}};
  if (take("true")) return {offset, Formula{.shape = Shape::conjunction}};
  if (take("false")) return {offset, Formula{.shape = Shape::disjunction}};
  if (!take("(")) return named();
  Phrase inner = equivalence();
  expect(")");
  return inner;
}

}  // namespace metallic::proofs
