#include "metallic/meaning/cases.hpp"

#include <algorithm>

#include "evaluator.hpp"
#include "metallic/language/print.hpp"

namespace metallic::meaning {
namespace {

/// Such as `s = first_son(n) + 1`.
struct Equation {
  std::size_t variable;
  Sum value;
};

/// In an order in which each needs only drawn inputs and those before it.
std::vector<Equation> equations_of(const Statement::Syntax& syntax) {
  std::vector<Equation> equations;
  if (syntax.failure.shape != Shape::conjunction) return equations;
  std::vector<bool> taken(syntax.variables.size());
  for (const Formula& part : syntax.failure.parts) {
    if (!part.is_premise || part.negated || part.signs != kEqual) continue;
    const Sum& sum = part.arguments.front();
    std::vector<int> uses(taken.size());
    for_each_summand(
        sum, [&](const Summand& summand) { uses[summand.variable] += summand.function == nullptr ? 1 : 0; });
    // The variable that stands alone on its side gives natural values most often.
    const auto alone = std::find_if(sum.summands.begin(), sum.summands.end(), [&](const Summand& own) {
      const auto same_side = [&](const Summand& other) { return other.factor.sign() == own.factor.sign(); };
      return own.function == nullptr && abs(own.factor) == 1 && uses[own.variable] == 1 &&
             !taken[own.variable] && !syntax.variables[own.variable].is_parameter &&
             std::count_if(sum.summands.begin(), sum.summands.end(), same_side) == 1;
    });
    if (alone == sum.summands.end()) continue;
    Sum rest = sum;
    rest.summands.erase(rest.summands.begin() + (alone - sum.summands.begin()));
    equations.push_back({alone->variable, -alone->factor * rest});
    for (std::size_t i = 0; i < uses.size(); ++i) taken[i] = taken[i] || uses[i] > 0;
  }
  return equations;
}

std::string shown(const Meanings& meanings, const Datum& datum) {
  if (datum.number < 0) return datum.number.str();
  const std::string code = dotted(meanings.digits_of({datum.number}));
  return datum.number.str() + (code == datum.number.str() ? "" : ", with the code `" + code + "`");
}

}  // namespace

std::vector<bool> determined_inputs(const Statement& statement) {
  const std::vector<Equation> equations = equations_of(statement.syntax());
  std::vector<bool> determined;
  for (const std::size_t input : statement.syntax().inputs) {
    determined.push_back(std::any_of(equations.begin(), equations.end(),
                                     [&](const Equation& one) { return one.variable == input; }));
  }
  return determined;
}

bool complete(const Statement& statement, const std::vector<bool>& determined, Assignment& assignment) try {
  const Statement::Syntax& syntax = statement.syntax();
  Evaluator evaluator(syntax, assignment.p);
  for (std::size_t i = 0; i < determined.size(); ++i)
    evaluator.assign(syntax.inputs[i], assignment.digits[i]);
  for (const Equation& equation : equations_of(syntax)) {
    const std::optional<Datum> value = evaluator.value_of(equation.value);
    if (!value || value->number < 0) return false;
    evaluator.values[equation.variable] = Datum{value->number};
  }
  for (std::size_t i = 0; i < determined.size(); ++i) {
    if (determined[i])
      assignment.digits[i] = evaluator.meanings().digits_of(*evaluator.values[syntax.inputs[i]]);
  }
  return true;
} catch (const OutOfReach&) {
  return false;
}

std::vector<std::string> working(const Statement& statement, const Assignment& assignment) {
  constexpr std::size_t kMostLines = 24;
  const Statement::Syntax& syntax = statement.syntax();
  Evaluator evaluator(syntax, assignment.p);
  std::vector<std::string> lines;
  const auto add = [&](const std::string& subject, const std::function<std::string()>& value) {
    try {
      const std::string line = "`" + subject + "` is " + value() + ".";
      if (lines.size() < kMostLines && std::find(lines.begin(), lines.end(), line) == lines.end())
        lines.push_back(line);
    } catch (const OutOfReach&) {
      // The working only has a line less.
    }
  };
  for (std::size_t i = 0; i < syntax.inputs.size(); ++i) {
    evaluator.assign(syntax.inputs[i], assignment.digits[i]);
    const Variable& input = syntax.variables[syntax.inputs[i]];
    add(input.is_word ? "value(" + input.name + ")" : input.name,
        [&] { return shown(evaluator.meanings(), *evaluator.values[syntax.inputs[i]]); });
  }
  for_each_atom(syntax.failure, [&](const Formula& atom) {
    for (const Sum& argument : atom.arguments) {
      for_each_summand(argument, [&](Summand summand) {
        summand.factor = 1;
        const Sum term{.summands = {summand}};
        if (summand.function == nullptr || !evaluator.known(term)) return;
        add(to_string(term, syntax.variables), [&] {
          const std::optional<Datum> value = evaluator.value_of(term);
          return value ? shown(evaluator.meanings(), *value) : "undefined, which makes its comparison false";
        });
      });
    }
    if (!std::all_of(atom.arguments.begin(), atom.arguments.end(),
                     [&](const Sum& sum) { return evaluator.known(sum); }))
      return;
    if (const Truth truth = evaluator.truth(atom))
      add(atom_to_string(atom, syntax.variables), [&] { return *truth != atom.negated ? "true" : "false"; });
  });
  return lines;
}

}  // namespace metallic::meaning
