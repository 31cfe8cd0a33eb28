#include "decide/slices.hpp"
#include "metallic/system.hpp"
#include "warnings/parts.hpp"

namespace metallic::proofs {
namespace {

void erase_bound(const Formula& formula, std::set<std::size_t>& variables) {
  if (formula.shape == Shape::exists) variables.erase(formula.variable);
  for (const Formula& part : formula.parts) erase_bound(part, variables);
}

/// What stands left of the `->`s that made this junction, unless nothing stands to their right.
std::optional<Formula> hypothesis_of(const Formula& formula) {
  if (formula.shape != Shape::conjunction && formula.shape != Shape::disjunction) return std::nullopt;
  std::vector<Formula> premises;
  for (const Formula& part : formula.parts) {
    if (part.is_premise) premises.push_back(formula.shape == Shape::conjunction ? part : negation_of(part));
  }
  if (premises.empty() || premises.size() == formula.parts.size()) return std::nullopt;
  return joined(Shape::conjunction, std::move(premises));
}

bool has_empty_inner_hypothesis(const Statement& statement, const Formula& formula) {
  return std::any_of(formula.parts.begin(), formula.parts.end(), [&](const Formula& part) {
    // One without variables is a case of p, or comes from a definition that was given literals.
    const std::optional<Formula> hypothesis = hypothesis_of(part);
    return (hypothesis && !free_variables(*hypothesis).empty() &&
            is_never_met(statement, *hypothesis, {Range{}})) ||
           has_empty_inner_hypothesis(statement, part);
  });
}

}  // namespace

std::set<std::size_t> free_variables(const Formula& formula) {
  std::set<std::size_t> variables;
  for_each_summand(formula, [&](const Summand& summand) {
    if (summand.function == nullptr) variables.insert(summand.variable);
  });
  erase_bound(formula, variables);
  return variables;
}

bool is_never_met(const Statement& statement, const Formula& formula, const Ranges& chosen) {
  const std::vector<Variable>& variables = statement.syntax().variables;
  std::set<std::size_t> inputs = free_variables(formula);
  for (std::size_t i = 0; i < variables.size() && variables[i].is_parameter; ++i) inputs.insert(i);
  const Statement denial({variables, {inputs.begin(), inputs.end()}, formula}, "");
  return decide_among(denial, chosen, {.time = Budget::time_left(), .patience = Milliseconds(0)}).result ==
         Result::proved;
}

void warn_of_hypotheses(const Statement& statement, const Ranges& chosen, Warnings& warnings) {
  const Formula& failure = statement.syntax().failure;
  const std::optional<Formula> hypothesis = hypothesis_of(failure);
  if (hypothesis && is_never_met(statement, *hypothesis, chosen)) {
    const bool for_other_p = chosen.front().high && !is_never_met(statement, *hypothesis, {Range{}});
    warnings.push_back(
        std::string("no case ") + (for_other_p ? "at the chosen p " : "") +
        "meets the hypothesis, so the statement is vacuously true whatever follows '->'" +
        (hypothesis->parts.size() > 1 && hypothesis->shape == Shape::conjunction && !for_other_p
             ? "; did you mean 'or' for an 'and', or a comparison the other way round?"
             : ""));
  } else if (has_empty_inner_hypothesis(statement, failure)) {
    warnings.emplace_back("no case meets the hypothesis of an inner '->', so that part is vacuously true");
  }
}

std::vector<std::string> warnings_about(const Statement& statement, const Ranges& chosen, bool is_refuted) {
  Warnings warnings;
  warn_of_letters(statement, warnings);
  try {
    const Budget budget({.time = std::chrono::seconds(2)});
    warn_of_digits(statement, chosen, warnings);
    if (!is_refuted) warn_of_hypotheses(statement, chosen, warnings);
  } catch (const LimitHit&) {
    // The verdict does not wait for a warning.
  }
  // A definition repeats its faults at each use.
  std::set<std::string> seen;
  std::erase_if(warnings, [&](const std::string& warning) { return !seen.insert(warning).second; });
  return warnings;
}

std::vector<std::string> warnings_about(const language::Algorithm& algorithm, const Ranges& chosen) {
  Warnings warnings;
  for (const auto* clauses : {&algorithm.preconditions, &algorithm.postconditions}) {
    for (const language::Clause& clause : *clauses) {
      // The engines know only natural numbers, so they might find no case where a negative one is.
      const bool may_be_negative =
          std::any_of(clause.syntax.inputs.begin(), clause.syntax.inputs.end(), [&](std::size_t input) {
            const language::Local& local = algorithm.locals[clause.references[input].local];
            return local.is_range() ? local.low.at(System::kSmallestP) < 0
                                    : local.is_scalar() || local.type == language::Local::Type::table;
          });
      for (const std::string& warning :
           warnings_about(Statement(clause.syntax, clause.text), chosen, may_be_negative))
        warnings.push_back("on line " + std::to_string(clause.line) + ", " + warning);
    }
  }
  return warnings;
}

}  // namespace metallic::proofs
