#include <fmt/format.h>

#include <limits>
#include <utility>

#include "file_parser.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

// The expressions of a body, from the loosest binding to the tightest.
namespace metallic::language {
namespace {

Tree comparison_of(Tree left, unsigned signs, Tree right) {
  const std::size_t offset = left.offset;
  return {.kind = Tree::Kind::comparison,
          .offset = offset,
          .operands = {std::move(left), std::move(right)},
          .signs = signs};
}

Tree operation_on(Tree left, Expr::Kind operation, Tree right) {
  const std::size_t offset = left.offset;
  return {.kind = Tree::Kind::arithmetic,
          .offset = offset,
          .operands = {std::move(left), std::move(right)},
          .operation = operation};
}

const std::map<std::string, std::size_t>& built_in_arities() {
  static const std::map<std::string, std::size_t> arities{
      {"top", 1}, {"signature", 1}, {"drop", 1}, {"append0", 1}, {"weight", 1}, {"max", 2}, {"min", 2}};
  return arities;
}

}  // namespace

std::optional<std::size_t> FileParser::find_local(const std::string& name) const {
  for (const std::size_t index : visible_) {
    if (algorithm_.locals[index].name == name) return index;
  }
  return std::nullopt;
}

/// Copies count as symbols, so that definitions cannot make a tree grow without bound.
Tree FileParser::copied(const Tree& tree) {
  count_symbols(tree.size());
  return tree;
}

Tree FileParser::expression() {
  descend();
  Tree tree = logical(Tree::Kind::disjunction);
  --depth_;
  return tree;
}

Tree FileParser::logical(Tree::Kind kind) {
  const bool loose = kind == Tree::Kind::disjunction;
  Tree all{.kind = kind, .offset = peek().offset};
  for (;;) {
    all.operands.push_back(loose ? logical(Tree::Kind::conjunction) : negated());
    const Tree& last = all.operands.back();
    const bool may_join = !loose && all.operands.size() == 1 && peek().text == "&" && !last.is_condition() &&
                          !(last.kind == Tree::Kind::local && algorithm_.locals[last.local].is_scalar());
    if (!take(loose ? "or" : "and")) break;
    if (may_join) return {.kind = Tree::Kind::join, .offset = all.offset, .operands = {last, operand()}};
    take(loose ? "else" : "then");
  }
  return all.operands.size() == 1 ? std::move(all.operands.front()) : all;
}

Tree FileParser::negated() {
  const std::size_t offset = peek().offset;
  if (!take("not")) return relation();
  descend();
  Tree tree{.kind = Tree::Kind::negation, .offset = offset, .operands = {negated()}};
  --depth_;
  return tree;
}

Tree FileParser::relation() {
  Tree left = arithmetic(true);
  if (take("in")) return membership(left);
  if (peek().folded == "not" && ahead(1).folded == "in" && take("not") && take("in"))
    return {.kind = Tree::Kind::negation, .offset = left.offset, .operands = {membership(left)}};
  Tree chain{.kind = Tree::Kind::conjunction, .offset = left.offset};
  while (signs_of(peek()) != 0) {
    const unsigned signs = signs_of(next());
    Tree right = arithmetic(true);
    chain.operands.push_back(comparison_of(std::exchange(left, copied(right)), signs, right));
  }
  return chain.operands.empty() ? left : chain;
}

/// `2 .. d`, or a set such as `{0, 2 .. d}`.
Tree FileParser::membership(const Tree& element) {
  const char* closing = take("{") ? "}" : take("[") ? "]" : nullptr;
  Tree any{.kind = Tree::Kind::disjunction, .offset = element.offset};
  do {
    Tree low = arithmetic(true);
    any.operands.push_back(
        take("..") ? Tree{.kind = Tree::Kind::conjunction,
                          .operands = {comparison_of(low, kLess | kEqual, copied(element)),
                                       comparison_of(copied(element), kLess | kEqual, arithmetic(true))}}
                   : comparison_of(copied(element), kEqual, low));
  } while (closing != nullptr && take(","));
  if (closing != nullptr) expect(closing);
  return any;
}

Tree FileParser::arithmetic(bool additive) {
  static const std::map<std::string, Expr::Kind> sums{{"+", Expr::Kind::sum}, {"-", Expr::Kind::difference}};
  static const std::map<std::string, Expr::Kind> products{{"*", Expr::Kind::product},
                                                          {"/", Expr::Kind::quotient},
                                                          {"mod", Expr::Kind::remainder},
                                                          {"%", Expr::Kind::remainder}};
  const auto& signs = additive ? sums : products;
  const auto inner = [&] { return additive ? arithmetic(false) : operand(); };
  const int depth = depth_;
  Tree total = inner();
  while (signs.contains(peek().folded)) {
    descend();
    const Expr::Kind operation = signs.at(next().folded);
    total = operation_on(std::move(total), operation, inner());
  }
  depth_ = depth;
  return total;
}

Tree FileParser::operand() {
  const std::size_t offset = peek().offset;
  if (peek().kind == Token::Kind::number)
    return {.offset = offset, .literal = small_literal(0, std::numeric_limits<std::int64_t>::max())};
  if (take("p")) return {Tree::Kind::p, offset};
  if (take("true")) return {.offset = offset, .literal = 1};
  if (take("false")) return {.offset = offset};
  if (peek().kind == Token::Kind::name) return named_operand();
  const bool minus = take("-");
  if (!minus && !take("(")) expected("an expression");
  descend();
  Tree inner = minus ? operation_on({.offset = offset}, Expr::Kind::difference, operand()) : expression();
  --depth_;
  if (!minus) expect(")");
  return inner;
}

Tree FileParser::named_operand() {
  const Token name = new_name();
  Tree tree{.kind = Tree::Kind::local, .offset = name.offset};
  if (const auto given = arguments_.find(name.text); given != arguments_.end()) {
    tree = copied(given->second);
  } else if (const auto local = in_definition_ ? std::nullopt : find_local(name.text);
             local && (algorithm_.locals[*local].is_table() || peek().folded != "(")) {
    tree.local = *local;
  } else if (!in_definition_ && (name.text == "c" || name.text == "d")) {
    return operation_on({Tree::Kind::p, name.offset}, Expr::Kind::difference,
                        {.literal = name.text == "c" ? 4 : 3});
  } else {
    return function(name);
  }
  if (tree.kind != Tree::Kind::local || !algorithm_.locals[tree.local].is_table() || !take("(")) return tree;
  tree.operands.push_back(expression());
  if (take("..")) tree.operands.push_back(expression());
  tree.kind = tree.operands.size() == 1 ? Tree::Kind::cell : Tree::Kind::slice;
  expect(")");
  return tree;
}

Tree FileParser::function(const Token& name) {
  const auto definition = definitions_.find(name.text);
  const auto callee = callees_.find(name.text);
  const auto built_in = built_in_arities().find(name.folded);
  if (definition == definitions_.end() &&
      (peek().folded != "(" || (callee == callees_.end() && built_in == built_in_arities().end()))) {
    if (find_local(name.text) && !in_definition_)
      throw SyntaxFault(name.offset, quote(name.text) + " is no table");
    if (peek().folded == "(" && find_symbol(name.folded) != nullptr)
      throw SyntaxFault(name.offset, quote(name.text) + " belongs in formulas: a body works on digits");
    std::vector<std::string> names;
    for (const std::size_t index : visible_) names.push_back(algorithm_.locals[index].name);
    for (const auto& known : callees_) names.push_back(known.first);
    throw SyntaxFault(name.offset, quote(name.text) + " is not declared" + did_you_mean(name.text, names));
  }
  Tree call{.kind = Tree::Kind::call, .offset = name.offset, .name = name.folded};
  if (take("(") && !take(")")) {
    do {
      call.operands.push_back(expression());
    } while (take(","));
    expect(")");
  }
  if (definition != definitions_.end()) return defined(name, definition->second, std::move(call.operands));
  if (callee != callees_.end()) call.callee = callee->second;
  require_arity(name, call.callee ? call.callee->parameters : built_in->second, call.operands.size());
  return call;
}

Tree FileParser::defined(const Token& name, const Definition& definition, std::vector<Tree> arguments) {
  require_arity(name, definition.parameters.size(), arguments.size());
  used_.insert(definition.body);
  std::map<std::string, Tree> outer = std::exchange(arguments_, {});
  for (std::size_t i = 0; i < arguments.size(); ++i)
    arguments_[definition.parameters[i]] = std::move(arguments[i]);
  const std::size_t resume = std::exchange(at_, definition.body);
  const bool was_in_definition = std::exchange(in_definition_, true);
  Tree tree = expression();
  if (tokens_[at_ - 1].end != spans_.at(definition.body).second)
    throw SyntaxFault(name.offset, quote(name.text) + " is defined by a formula that a body cannot run");
  in_definition_ = was_in_definition;
  at_ = resume;
  arguments_ = std::move(outer);
  tree.offset = name.offset;
  return tree;
}

}  // namespace metallic::language
