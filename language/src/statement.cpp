#include "metallic/language/statement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "lexer.hpp"
#include "metallic/error.hpp"
#include "metallic/language/limits.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::language {
namespace {

/// Turns the quantifiers that a counterexample must satisfy in any case into inputs.
Formula opened(Formula formula, Statement::Syntax& syntax) {
  if (formula.shape == Shape::conjunction) {
    for (Formula& part : formula.parts) part = opened(std::move(part), syntax);
    return joined(Shape::conjunction, std::move(formula.parts));
  }
  if (formula.shape != Shape::exists || formula.negated) return formula;
  const auto same_name = [&](std::size_t input) {
    return syntax.variables[input].name == syntax.variables[formula.variable].name;
  };
  if (std::any_of(syntax.inputs.begin(), syntax.inputs.end(), same_name)) return formula;
  syntax.inputs.push_back(formula.variable);
  return opened(std::move(formula.parts.front()), syntax);
}

Statement::Syntax parsed(std::string_view text, const Relations& relations) {
  if (text.size() > kMaxFormulaBytes)
    throw Error(fmt::format("the formula is past the limit of {} bytes", kMaxFormulaBytes));
  try {
    return parse_syntax(text, relations);
  } catch (const SyntaxFault& fault) {
    const Position position = position_of(text, fault.offset);
    throw Error(fmt::format("line {}, column {}: {}", position.line, position.column, fault.what()));
  }
}

}  // namespace

Relations::Relations(const Scans& scans) {
  static std::atomic<std::size_t> serial = 0;
  for (const Scan& scan : scans) entries_.push_back(std::make_shared<Entry>(Entry{scan, serial++}));
}

std::shared_ptr<const Relations::Entry> Relations::find(const std::string& name) const {
  for (const auto& entry : entries_) {
    if (entry->scan.name == name) return entry;
  }
  return nullptr;
}

Statement::Statement(std::string_view text, const Relations& relations)
    : Statement(parsed(text, relations), std::string(text)) {}

Statement::Statement(Syntax syntax, std::string text) : text_(std::move(text)) {
  syntax.failure = opened(std::move(syntax.failure), syntax);
  syntax_ = std::make_shared<Syntax>(std::move(syntax));
}

std::string Statement::beyond_decision() const {
  std::string cause;
  for_each_summand(syntax_->failure, [&](const Summand& summand) {
    const Symbol* function = summand.function;
    if (function == nullptr || !cause.empty()) return;
    if (!function->decidable) {
      cause = function->name == "*" ? "a product of two numbers"
                                    : (function->algorithm ? "a call of '" : "'") + function->name + "'";
    } else if (function->is_operator() && function->arity() == 2 && !summand.arguments.back().is_literal()) {
      cause = "a division by what is no literal";
    }
  });
  return cause;
}

std::optional<Statement> Statement::vacuity() const {
  if (syntax_->failure.shape != Shape::conjunction) return std::nullopt;
  Syntax syntax = *syntax_;
  std::erase_if(syntax.failure.parts, [](const Formula& part) { return !part.is_premise; });
  if (syntax.failure.parts.empty()) return std::nullopt;
  return Statement(std::move(syntax), "");
}

std::vector<Variable> Statement::inputs() const {
  std::vector<Variable> inputs;
  for (const std::size_t input : syntax_->inputs) inputs.push_back(syntax_->variables[input]);
  return inputs;
}

}  // namespace metallic::language
