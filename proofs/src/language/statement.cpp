#include "metallic/proofs/statement.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>

#include "language/lexer.hpp"
#include "language/syntax.hpp"
#include "metallic/error.hpp"
#include "metallic/proofs/limits.hpp"

namespace metallic::proofs {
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

Statement::Statement(std::string_view text, const Relations& relations) {
  if (text.size() > kMaxFormulaBytes)
    throw Error(fmt::format("the formula is past the limit of {} bytes", kMaxFormulaBytes));
  try {
    auto syntax = std::make_shared<Syntax>(parse_syntax(text, relations));
    syntax->failure = opened(std::move(syntax->failure), *syntax);
    syntax_ = std::move(syntax);
  } catch (const SyntaxFault& fault) {
    throw Error(position_of(text, fault.offset) + ": " + fault.what());
  }
}

std::vector<Variable> Statement::inputs() const {
  std::vector<Variable> inputs;
  for (const std::size_t input : syntax_->inputs) inputs.push_back(syntax_->variables[input]);
  return inputs;
}

}  // namespace metallic::proofs
