#include "logic/rearrange.hpp"

#include <algorithm>
#include <set>

#include "guards/budget.hpp"
#include "logic/hoist.hpp"

namespace metallic::proofs {
namespace {

using VariableSet = std::set<std::size_t>;

/// Whether a symbol is applied to a sum of several unknowns.
bool looks_up_a_sum(const Formula& formula) {
  bool found = false;
  const auto look = [&](const std::vector<Sum>& arguments) {
    for (const Sum& sum : arguments) found = found || sum.summands.size() > 1;
  };
  for_each_atom(formula, [&](const Formula& atom) {
    if (atom.signs == 0) look(atom.arguments);
  });
  for_each_summand(formula, [&](const Summand& summand) { look(summand.arguments); });
  return found;
}

bool quantifies_a_sum(const Formula& formula) {
  if (formula.shape == Shape::exists) return looks_up_a_sum(formula);
  return std::any_of(formula.parts.begin(), formula.parts.end(), quantifies_a_sum);
}

/// `exists k: C and (A or B)` becomes one quantifier for A and one for B, if these hold the dear sums.
void distribute(Formula& formula) {
  Budget::tick();
  for (Formula& part : formula.parts) distribute(part);
  if (formula.shape != Shape::exists) return;
  const Formula& body = formula.parts.front();
  std::vector<Formula> conjuncts = body.shape == Shape::conjunction ? body.parts : std::vector{body};
  if (std::count_if(conjuncts.begin(), conjuncts.end(), looks_up_a_sum) != 1) return;
  Formula& dear = *std::find_if(conjuncts.begin(), conjuncts.end(), looks_up_a_sum);
  const auto is_atom = [](const Formula& part) { return part.shape == Shape::atom; };
  if (dear.shape != Shape::disjunction ||
      std::count_if(dear.parts.begin(), dear.parts.end(), looks_up_a_sum) < 2 ||
      std::count_if(conjuncts.begin(), conjuncts.end(), is_atom) + 1 != std::ssize(conjuncts))
    return;
  std::vector<Formula> cases;
  for (const Formula& alternative : std::vector(dear.parts)) {
    dear = alternative;
    cases.push_back(some_such(formula.variable, joined(Shape::conjunction, conjuncts)));
  }
  Formula any = joined(Shape::disjunction, std::move(cases));
  formula = formula.negated ? negation_of(std::move(any)) : std::move(any);
}

struct Conjunct {
  Formula formula;
  VariableSet inputs;
};

VariableSet neighbours_of(std::size_t input, const std::vector<Conjunct>& conjuncts) {
  VariableSet all;
  for (const Conjunct& conjunct : conjuncts) {
    if (conjunct.inputs.contains(input)) all.insert(conjunct.inputs.begin(), conjunct.inputs.end());
  }
  return all;
}

void close(std::size_t input, std::vector<Conjunct>& conjuncts) {
  VariableSet others = neighbours_of(input, conjuncts);
  others.erase(input);
  std::vector<Formula> inside;
  for (Conjunct& conjunct : conjuncts) {
    if (conjunct.inputs.contains(input)) inside.push_back(std::move(conjunct.formula));
  }
  std::erase_if(conjuncts, [&](const Conjunct& conjunct) { return conjunct.inputs.contains(input); });
  conjuncts.push_back({some_such(input, joined(Shape::conjunction, std::move(inside))), std::move(others)});
}

}  // namespace

Statement::Syntax rearranged(Statement::Syntax syntax) {
  distribute(syntax.failure);
  hoist_sums(syntax);
  return syntax;
}

std::optional<Statement::Syntax> with_inputs_closed(Statement::Syntax syntax) {
  constexpr std::size_t kCheapWidth = 3;
  if (syntax.failure.shape != Shape::conjunction || !quantifies_a_sum(syntax.failure)) return std::nullopt;
  VariableSet open;
  std::vector<Conjunct> conjuncts;
  for (Formula& part : syntax.failure.parts) {
    VariableSet inputs;
    for_each_summand(part, [&](const Summand& summand) {
      if (summand.function == nullptr && !syntax.variables[summand.variable].is_parameter &&
          std::find(syntax.inputs.begin(), syntax.inputs.end(), summand.variable) != syntax.inputs.end())
        inputs.insert(summand.variable);
    });
    open.insert(inputs.begin(), inputs.end());
    conjuncts.push_back({std::move(part), std::move(inputs)});
  }
  const std::size_t width = open.size();
  while (open.size() > kCheapWidth) {
    const std::size_t next = *std::min_element(open.begin(), open.end(), [&](std::size_t a, std::size_t b) {
      return neighbours_of(a, conjuncts).size() < neighbours_of(b, conjuncts).size();
    });
    if (neighbours_of(next, conjuncts) == open) break;
    close(next, conjuncts);
    open.erase(next);
    std::erase(syntax.inputs, next);
  }
  if (open.size() == width) return std::nullopt;
  syntax.failure.parts.clear();
  for (Conjunct& conjunct : conjuncts) syntax.failure.parts.push_back(std::move(conjunct.formula));
  return syntax;
}

}  // namespace metallic::proofs
