#include "context.hpp"

#include <algorithm>
#include <utility>

// An automaton grows fast with the numbers that it reads side by side. So a goal is first tried with few
// hypotheses, and an equation among them is used by adding it to the goal.
namespace metallic::conditions {
namespace {

std::vector<Formula> conjuncts_of(const Formula& formula) {
  return formula.shape == Shape::conjunction ? formula.parts : std::vector{formula};
}

bool adds_numbers(const Formula& formula) {
  bool adds = false;
  for_each_atom(formula, [&](const Formula& atom) {
    for (const Sum& sum : atom.arguments) adds = adds || (atom.signs != 0 && sum.summands.size() > 2);
  });
  for_each_summand(formula,
                   [&](const Summand& summand) { adds = adds || summand.function == find_symbol("value"); });
  return adds;
}

}  // namespace

void Context::assume(const Formula& formula) {
  for (const Formula& part : conjuncts_of(formula)) {
    try {
      const Formula decidable = lowered(part, *workspace_);
      is_void_ = is_void_ || (part.shape == Shape::disjunction && part.parts.empty());
      hypotheses_.push_back(std::make_shared<Hypothesis>(
          Hypothesis{part, decidable, variables_in(part), adds_numbers(decidable)}));
    } catch (const Obstacle&) {
      // If the effort is what ran out, this ends the whole.
      workspace_->effort.spend();
    }
  }
}

void Context::assume_lowered(const Formula& formula) {
  hypotheses_.push_back(
      std::make_shared<Hypothesis>(Hypothesis{truth_of(true), formula, variables_in(formula), false}));
}

Formula Context::atom_of(Passage& passage, const std::set<std::size_t>& wanted) const {
  std::set<std::size_t> outputs;
  for (const auto& output : passage.leg.ways.front().outputs) {
    if (wanted.contains(output.first)) outputs.insert(output.first);
  }
  if (!passage.atoms.contains(outputs))
    passage.atoms[outputs] =
        workspace_->atoms.atom_of(passage.leg.acceptor(outputs, workspace_->effort), workspace_->variables);
  return passage.atoms[outputs];
}

void Context::follow(Leg leg) {
  std::set<std::size_t> outputs;
  for (const auto& output : leg.ways.front().outputs) outputs.insert(output.first);
  passages_.push_back(std::make_shared<Passage>(Passage{std::move(leg)}));
  touched_.merge(variables_in(atom_of(*passages_.back(), outputs)));
}

/// Terms of a true equation are defined, so they may cancel those of the goal.
Formula Context::with_equations(const Formula& goal) const {
  constexpr std::size_t kMostSums = 243;
  if (goal.signs == 0 || goal.negated || !adds_numbers(goal)) return goal;
  const Variables& variables = workspace_->variables;
  const auto cost = [&](const Sum& sum) {
    std::size_t total = sum.summands.size();
    for (const std::size_t variable : variables_in(comparison(sum, kEqual)))
      total += touched_.contains(variable) ? 0U : 1U;
    return total;
  };
  const Sum& own = goal.arguments.front();
  // Two terms of the goal itself may be undefined, and must not cancel each other.
  if (gathered(own, variables, true).summands.size() != own.summands.size()) return goal;
  std::vector<Sum> sums{own};
  for (const auto& hypothesis : hypotheses_) {
    const Formula& equation = hypothesis->stated;
    if (equation.signs != kEqual || equation.negated || !hypothesis->is_arithmetic ||
        sums.size() >= kMostSums)
      continue;
    for (std::size_t i = 0, before = sums.size(); i < before; ++i) {
      for (const int sign : {1, -1})
        sums.push_back(gathered(sums[i] + sign * equation.arguments.front(), variables, true));
    }
  }
  return comparison(*std::min_element(sums.begin(), sums.end(),
                                      [&](const Sum& a, const Sum& b) { return cost(a) < cost(b); }),
                    goal.signs);
}

Statement Context::statement_of(const Formula& goal, const std::vector<const Hypothesis*>& hypotheses,
                                const std::string& name) const {
  std::set<std::size_t> named = variables_in(goal);
  std::vector<Formula> parts;
  for (const Hypothesis* hypothesis : hypotheses) {
    named.insert(hypothesis->variables.begin(), hypothesis->variables.end());
    parts.push_back(hypothesis->decidable);
  }
  for (auto passage = passages_.rbegin(); passage != passages_.rend(); ++passage) {
    parts.insert(parts.begin(), atom_of(**passage, named));
    named.merge(variables_in(parts.front()));
  }
  parts.push_back(negation_of(goal));
  return {{workspace_->variables.list,
           {named.begin(), named.end()},
           combined(Shape::conjunction, std::move(parts))},
          name};
}

Condition Context::demand_lowered(const Formula& goal, const std::string& name) const {
  std::set<std::size_t> relevant = variables_in(goal);
  relevant.insert(touched_.begin(), touched_.end());
  const auto is_relevant = [&](std::size_t variable) { return relevant.contains(variable); };
  const auto is_near = [&](std::size_t variable) {
    return is_relevant(variable) || workspace_->variables.is_place[variable];
  };
  Condition condition{name, {}};
  std::optional<std::size_t> before;
  for (int weight = 0; weight <= 2; ++weight) {
    std::vector<const Hypothesis*> chosen;
    for (const auto& hypothesis : hypotheses_) {
      const std::set<std::size_t>& own = hypothesis->variables;
      const bool matters = own.empty() || (std::all_of(own.begin(), own.end(), is_near) &&
                                           std::any_of(own.begin(), own.end(), is_relevant));
      if (weight >= (!matters ? 2 : hypothesis->is_arithmetic ? 1 : 0)) chosen.push_back(hypothesis.get());
    }
    if (std::exchange(before, chosen.size()) != chosen.size())
      condition.forms.push_back(statement_of(goal, chosen, name));
  }
  return condition;
}

std::vector<Condition> Context::demand(const Formula& goal, const std::string& name) const {
  std::vector<Condition> conditions;
  for (const Formula& part : conjuncts_of(goal)) {
    const std::string key = key_of(part, workspace_->variables);
    const auto is_same = [&](const auto& hypothesis) {
      return key_of(hypothesis->stated, workspace_->variables) == key;
    };
    if (std::any_of(hypotheses_.begin(), hypotheses_.end(), is_same)) continue;
    const Formula simpler = with_equations(part);
    if (simpler.shape != Shape::conjunction)
      conditions.push_back(demand_lowered(lowered(simpler, *workspace_), name));
  }
  return conditions;
}

}  // namespace metallic::conditions
