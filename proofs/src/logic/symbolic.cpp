#include "logic/symbolic.hpp"

#include "logic/examine.hpp"
#include "logic/rearrange.hpp"

// A parameter is a constant of the guards, and below 2q it is also a code of two digits, which a guard can
// add to a sum. From there on it needs a track. So the statement is examined in a case for each way in which
// the parameters of its sums can be small or large.
namespace metallic::proofs {
namespace {

std::vector<Reading> cases_of(const Cube& range_of_q, const std::set<std::size_t>& in_sums) {
  std::vector<Reading> cases{{.context = range_of_q}};
  for (const std::size_t parameter : in_sums) {
    const Atom is_large = at_most(2 * Linear::q(), Linear::parameter(parameter));
    for (std::size_t i = 0, before = cases.size(); i < before; ++i) {
      Reading large = cases[i];
      large.context.push_back(is_large);
      large.tracked.insert(parameter);
      cases[i].context.push_back(is_large.negated());
      cases.push_back(std::move(large));
    }
  }
  return cases;
}

Findings in_all_cases(const Statement::Syntax& syntax, const Cube& range_of_q) {
  const Core plain = lowered(syntax.failure, syntax.variables, {.context = range_of_q});
  Findings findings;
  for (const Reading& reading : cases_of(range_of_q, plain.small_parameters))
    findings.add(examined(syntax, reading));
  return findings;
}

Findings findings_on(const Statement::Syntax& syntax, const Cube& range_of_q) {
  if (const std::optional<Statement::Syntax> closed = with_inputs_closed(syntax)) {
    Findings findings = in_all_cases(*closed, range_of_q);
    if (!findings.failure && !findings.doubt) return findings;
  }
  return in_all_cases(syntax, range_of_q);
}

void describe_failures(const Findings& findings, const Statement::Syntax& syntax, Decision& decision) {
  const PSet failing = findings.sure.p_set();
  if (failing.describe() == findings.suspects.p_set().describe()) decision.fails_for = failing;
  std::vector<std::string> names;
  for (const Variable& variable : syntax.variables) {
    if (variable.is_parameter) names.push_back(variable.name);
  }
  if (!names.empty() && findings.sure.includes(findings.suspects))
    decision.fails_where = formula_of(findings.sure, names);
}

}  // namespace

Decision decide_by_automata(const Statement& statement, const Range& range) {
  const Statement::Syntax syntax = rearranged(statement.syntax());
  Cube range_of_q{at_most(range.low - 2, Linear::q())};
  if (range.high) range_of_q.push_back(at_most(Linear::q(), *range.high - 2));
  if (Region::whole()->within(range_of_q) == nullptr) return {.result = Result::proved};

  const Findings findings = findings_on(syntax, range_of_q);
  Decision decision{.result = findings.failure ? Result::refuted : Result::proved};
  decision.foundations.assign(findings.foundations.begin(), findings.foundations.end());
  if (findings.doubt && !findings.failure) throw LimitHit(findings.doubt->cause);
  if (findings.failure) {
    decision.counterexample = findings.failure->values;
    decision.passed_over = findings.doubt && findings.doubt->at[kSlotOfQ] < findings.failure->at[kSlotOfQ];
    describe_failures(findings, syntax, decision);
  }
  return decision;
}

}  // namespace metallic::proofs
