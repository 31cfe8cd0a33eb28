#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "metallic/language/algorithm.hpp"
#include "metallic/language/limits.hpp"
#include "parser.hpp"

namespace metallic::language {
namespace {

std::vector<Formula> pair_of(Formula first, Formula second) {
  std::vector<Formula> both;
  both.push_back(std::move(first));
  both.push_back(std::move(second));
  return both;
}

void mark_premise(Formula& formula) {
  formula.is_premise = true;
  for (Formula& part : formula.parts) mark_premise(part);
}

}  // namespace

/// 0 if the token is no comparison.
unsigned Parser::signs_of(const Token& token) {
  static const std::map<std::string, unsigned> signs{
      {"<", kLess},    {"<=", kLess | kEqual},    {"=", kEqual},
      {">", kGreater}, {">=", kGreater | kEqual}, {"!=", kLess | kGreater}};
  const auto found = signs.find(token.folded);
  return found != signs.end() ? found->second : 0;
}

Formula Parser::formula_of(Phrase phrase) {
  if (auto* formula = std::get_if<Formula>(&phrase.meaning)) return std::move(*formula);
  const Sum& term = std::get<Sum>(phrase.meaning);
  const Symbol* function = term.summands.size() == 1 ? term.summands.front().function : nullptr;
  const Algorithm* callee = function != nullptr ? function->algorithm.get() : nullptr;
  if (callee != nullptr ? callee->locals[callee->parameters].type == Local::Type::boolean
                        : term.as_variable() && truths_.contains(*term.as_variable()))
    return by_cases({.signs = kLess | kGreater, .arguments = {term}});
  throw SyntaxFault(phrase.offset, "expected a formula, such as a comparison, found a number");
}

Sum Parser::term_of(Phrase phrase) {
  if (auto* term = std::get_if<Sum>(&phrase.meaning)) return std::move(*term);
  throw SyntaxFault(phrase.offset, "expected a number, found a formula");
}

Sum Parser::number_of(Phrase phrase) const {
  const std::size_t offset = phrase.offset;
  Sum term = term_of(std::move(phrase));
  if (term.is_word && closed_) return applied(*find_symbol("value"), {term});
  if (term.is_word) throw SyntaxFault(offset, "expected a number, found a word: value(w) is its number");
  return term;
}

Parser::Phrase Parser::checked(std::size_t offset, Sum sum) {
  check_size(sum.constant, offset);
  check_size(sum.p_factor, offset);
  for (const Summand& summand : sum.summands) check_size(summand.factor, offset);
  if (sum.size > kMaxSymbols)
    throw SyntaxFault(offset, fmt::format("past the limit of {} symbols", kMaxSymbols));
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
    mark_premise(parts.emplace_back(negation_of(formula_of(std::move(phrase)))));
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
  const bool is_word = peek().folded == "word" && ahead(1).kind == Token::Kind::name && take("word");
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
    links.push_back(by_cases({.signs = signs, .arguments = {term_of(checked(offset, left + -1 * right))}}));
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

Sum Parser::quotient(const Token& sign, const Sum& dividend, const Sum& divisor) {
  const bool whole = sign.folded == "/";
  if (divisor.is_literal() && divisor.constant <= 0)
    throw SyntaxFault(sign.offset, "a divisor must be positive");
  if (!dividend.is_literal() || !divisor.is_literal())
    return applied(*find_symbol(whole ? "/" : "mod"), {dividend, divisor});
  const Number rest = (dividend.constant % divisor.constant + divisor.constant) % divisor.constant;
  return {.constant = whole ? (dividend.constant - rest) / divisor.constant : rest};
}

Parser::Phrase Parser::product() {
  Phrase total = power();
  for (;;) {
    const Token& sign = peek();
    const Token& before = tokens_[at_ - 1];
    // A definition needs no `;`, so `mod` may also be the variable that opens what follows it.
    const bool starts_term = ahead(1).folded == "(" || ahead(1).folded == "p" ||
                             ahead(1).kind == Token::Kind::number ||
                             (ahead(1).kind == Token::Kind::name && !is_keyword(ahead(1)));
    const bool divides =
        sign.folded == "/" || sign.folded == "%" ||
        (sign.folded == "mod" && starts_term && !(in_definition_ && definitions_.contains(sign.text)));
    const bool adjoins =
        before.kind == Token::Kind::number && before.end == sign.offset &&
        (sign.folded == "(" || sign.folded == "p" || (sign.kind == Token::Kind::name && !is_keyword(sign)));
    if (sign.folded != "*" && !divides && !adjoins) return total;
    if (divides || !adjoins) next();
    const std::size_t offset = total.offset;
    const Sum left = number_of(std::move(total));
    const Sum right = number_of(power());
    total = checked(offset, divides ? quotient(sign, left, right) : product_of(left, right));
  }
}

Parser::Phrase Parser::power() {
  Phrase base = primary();
  if (peek().folded != "^") return base;
  const std::size_t offset = next().offset;
  descend();
  const Sum exponent = number_of(power());
  --depth_;
  const Sum factor = number_of(base);
  if (!exponent.is_literal()) throw SyntaxFault(offset, "an exponent must be a literal");
  if (factor.is_literal())
    return {base.offset, Sum{.constant = power_of(factor.constant, exponent.constant, offset)}};
  if (exponent.constant < 1) throw SyntaxFault(offset, "the exponent of what is no literal must be positive");
  for (Number done = 1; done < exponent.constant; ++done)
    base = checked(base.offset, product_of(factor, number_of(base)));
  return base;
}

Parser::Phrase Parser::primary() {
  const std::size_t offset = peek().offset;
  if (peek().kind == Token::Kind::number) return {offset, Sum{.constant = literal_of(next().text, offset)}};
  if (take("p")) return {offset, Sum{.p_factor = 1}};
  if (take("true")) return {offset, Formula{.shape = Shape::conjunction}};
  if (take("false")) return {offset, Formula{.shape = Shape::disjunction}};
  if (opens_conditional()) return conditional_term();
  if (!take("(")) return named();
  Phrase inner = equivalence();
  expect(")");
  return inner;
}

}  // namespace metallic::language
