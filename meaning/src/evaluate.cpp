#include "metallic/meaning/evaluate.hpp"

#include "evaluator.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::meaning {
namespace {

/// Takes first an input that the hypotheses bound, so that they are often met.
Truth some_inputs_fail(const Statement::Syntax& syntax, Evaluator& evaluator, Assignment& found) {
  std::optional<std::size_t> next;
  for (const std::size_t input : syntax.inputs) {
    if (evaluator.values[input]) continue;
    if (!next) next = input;
    if (syntax.variables[input].is_word || !evaluator.bounds_of(input, syntax.failure).high) continue;
    next = input;
    break;
  }
  if (next)
    return evaluator.search(*next, syntax.failure,
                            [&] { return some_inputs_fail(syntax, evaluator, found); });
  const Truth fails = evaluator.truth(syntax.failure);
  if (fails != true) return fails;
  for (const std::size_t input : syntax.inputs)
    found.digits.push_back(evaluator.meanings().digits_of(*evaluator.values[input]));
  return true;
}

}  // namespace

std::optional<bool> holds_on_oracles(const Statement& statement, const Assignment& assignment,
                                     Search search) {
  const Statement::Syntax& syntax = statement.syntax();
  Evaluator evaluator(syntax, assignment.p);
  for (std::size_t i = 0; i < syntax.inputs.size(); ++i) {
    const std::vector<Digit>& digits = assignment.digits.at(i);
    evaluator.assign(syntax.inputs[i], digits);
    if (search == Search::thorough && !syntax.variables[syntax.inputs[i]].is_word &&
        oracles::greedy_code(assignment.p, evaluator.values[syntax.inputs[i]]->number) != digits)
      throw std::logic_error(dotted(digits) + " is not a code");
  }
  const Truth fails = evaluator.settle(syntax.failure, search);
  return fails ? Truth(!*fails) : fails;
}

std::optional<Assignment> small_counterexample(const Statement& statement, std::int64_t low,
                                               std::int64_t high) try {
  for (const std::int64_t p : {low, low + 1, low + 3}) {
    for (int width = 4; width <= 64 && p <= high; width *= 4) {
      Evaluator evaluator(statement.syntax(), p, width, 1000);
      if (Assignment found{p}; some_inputs_fail(statement.syntax(), evaluator, found) == true) return found;
      if (evaluator.exhausted()) break;
    }
  }
  return std::nullopt;
} catch (const OutOfReach&) {
  return std::nullopt;
}

std::string decimal_value(std::int64_t p, const std::vector<Digit>& digits) {
  return oracles::value_of(p, digits).str();
}

std::string dotted(const std::vector<Digit>& digits) {
  std::string text;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit)
    text += (text.empty() ? "" : ".") + std::to_string(*digit);
  return text.empty() ? "0" : text;
}

std::string describe(const Statement& statement, const Assignment& assignment) {
  std::string text = "p = " + std::to_string(assignment.p);
  const std::vector<Variable> inputs = statement.inputs();
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const std::vector<Digit>& digits = assignment.digits[i];
    text += ", " + inputs[i].name + " = " +
            (inputs[i].is_word ? dotted(digits) : decimal_value(assignment.p, digits));
  }
  return text;
}

}  // namespace metallic::meaning
