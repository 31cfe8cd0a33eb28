#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "leads.hpp"
#include "metallic/conditions/conditions.hpp"
#include "proof.hpp"
#include "text.hpp"

namespace metallic::claims {
namespace {

using Clock = std::chrono::steady_clock;
using proofs::Decision;
using proofs::Result;

/// A refutation at a p that was not chosen says nothing about those that were.
std::optional<Decision> refutation_within(const language::Statement& statement, const Decision& decision,
                                          const cases::PList& p_list) {
  constexpr int kMostTries = 12;
  if (p_list.contains(decision.counterexample->p)) return decision;
  int tries = 0;
  for (const std::int64_t p : p_list.listed) {
    if (decision.fails_for ? !decision.fails_for->contains(p) : p < decision.counterexample->p) continue;
    if (++tries > kMostTries) break;
    if (Decision at_p = proofs::decide(statement, {p, p}, {std::chrono::seconds(5)});
        at_p.result == Result::refuted)
      return at_p;
  }
  return std::nullopt;
}

void settle_for_tests(ProofAttempt& attempt, const std::string& reason) {
  attempt.verdict = Verdict::tested;
  attempt.message = reason;
}

/// The first form that is proved, or else the last.
Decision decide_condition(const conditions::Condition& condition, const proofs::Range& range,
                          Clock::time_point deadline) {
  Decision decision;
  for (const language::Statement& form : condition.forms) {
    const auto left = std::chrono::duration_cast<std::chrono::milliseconds>(deadline - Clock::now());
    if (left.count() <= 0) return {.message = "the time limit of a proof was reached"};
    decision = decide(form, range,
                      {.time = &form == &condition.forms.back() ? left : left / 3,
                       .patience = std::chrono::milliseconds(0)});
    if (decision.result == Result::proved || decision.result == Result::error) break;
  }
  return decision;
}

Decision decided_once(const TextFile& source, const conditions::Condition& condition,
                      const proofs::Range& range, Clock::time_point deadline) {
  const auto key = std::tuple(condition.algorithm, condition.number, range.low, range.high.value_or(0));
  {
    const std::lock_guard lock(source.deciding);
    if (source.decided.contains(key)) return source.decided.at(key);
  }
  Decision decision = decide_condition(condition, range, deadline);
  const std::lock_guard lock(source.deciding);
  if (decision.result != Result::unknown) source.decided[key] = decision;
  return decision;
}

/// Such as `ensures r = n - 1; invariant i >= 0`: the names all of whose conditions are proved.
std::string proved_parts(const conditions::Conditions& all, const std::set<std::string>& unproved,
                         const language::Algorithm& algorithm) {
  std::vector<std::string> names;
  for (const conditions::Condition& condition : all.list) {
    if (condition.algorithm == &algorithm && !unproved.contains(condition.name) &&
        std::find(names.begin(), names.end(), condition.name) == names.end())
      names.push_back(condition.name);
  }
  return fmt::format("{}", fmt::join(names, "; "));
}

}  // namespace

void prove_text_formula(const Claim& claim, const Options& options, bool is_refuted, ProofAttempt& attempt) {
  const language::Declaration& declared = *claim.text->declared;
  const language::Statement& statement = *declared.statement;
  const std::string beyond = statement.beyond_decision();
  const proofs::Range range = range_of(claim);
  // Once a test has refuted it, the solver only adds for which p. Beyond the decidable part it is asked for a
  // counterexample alone, so that `proved` does not hang on its luck.
  const bool is_brief = is_refuted || !beyond.empty();
  Decision decision;
  if (beyond.empty() || !is_refuted)
    decision =
        decide(statement, range, is_brief ? proofs::Limits{std::chrono::seconds(5)} : proofs::Limits{});
  if (!beyond.empty() && decision.result != Result::refuted)
    return settle_for_tests(attempt, "It has " + beyond + ", which no automaton reads.");
  attempt.lemmas = decision.foundations;
  if (decision.result == Result::error) return give_up(attempt, decision.result, decision.message);
  if (decision.result == Result::unknown)
    return settle_for_tests(attempt, "The prover gave up: " + decision.message + ".");
  attempt.evidence.cases = 1;
  attempt.evidence.detail = fmt::format("for {}: {}", describe_range(range), declared.text);
  if (decision.result == Result::proved) {
    if (!claim.proof.twin.from.empty()) check_twin(declared.text, declared.prelude, claim, attempt);
    return;
  }
  note_failing_p(decision, declared.text, attempt);
  const cases::PList p_list = options.p_list.within(claim.p_range);
  // A case that the tests found gives way only to one that the oracles confirm too.
  if (is_refuted && !(decision.confirmed && p_list.contains(decision.counterexample->p))) return;
  const std::optional<Decision> chosen = refutation_within(statement, decision, p_list);
  if (!chosen) return;
  const meaning::Assignment& model = *chosen->counterexample;
  attempt.failing = case_of(claim, model);
  attempt.discrepancy = formula_discrepancy(statement, model);
  if (!chosen->confirmed)
    attempt.discrepancy.working.emplace_back(
        "The prover found this case. The oracles cannot confirm it, as they cannot search all numbers.");
  if (!attempt.failing && !is_refuted)
    give_up(attempt, Result::unknown,
            "it fails at " + describe(statement, model) + ", which is too large for a case");
}

void prove_algorithm(const Claim& claim, const Options& options, ProofAttempt& attempt) {
  const language::Algorithm& algorithm = *claim.text->declared->algorithm;
  const Clock::time_point deadline = Clock::now() + proofs::Limits().time;
  const conditions::Conditions all = conditions::conditions_of(algorithm);
  const cases::PList p_list = options.p_list.within(claim.p_range);
  const proofs::Range range = range_of(claim);
  std::vector<std::string> reasons = all.obstacles;
  std::set<std::string> unproved;
  for (const conditions::Condition& condition : all.list) {
    const Decision decision = decided_once(*claim.text->source, condition, range, deadline);
    attempt.lemmas.insert(attempt.lemmas.end(), decision.foundations.begin(), decision.foundations.end());
    if (decision.result == Result::error)
      return give_up(attempt, decision.result, condition.name + ": " + decision.message);
    attempt.evidence.cases += decision.result == Result::proved ? 1U : 0U;
    if (decision.result == Result::proved) continue;
    const auto chosen =
        decision.counterexample ? refutation_within(condition.forms.back(), decision, p_list) : std::nullopt;
    if (const auto failing = chosen
                                 ? search_near_model(claim, condition.forms.back(), *chosen->counterexample)
                                 : std::nullopt) {
      attempt.verdict = Verdict::refuted;
      attempt.evidence.detail =
          "the condition '" + condition.name + "' fails, and the interpreter confirms its model";
      attempt.failing = shrunk(claim, *failing, p_list);
      attempt.discrepancy = claim.check(*attempt.failing).discrepancy;
      return;
    }
    if (!unproved.insert(condition.name).second || unproved.size() > 1 || !all.obstacles.empty()) continue;
    reasons.push_back(
        !decision.counterexample
            ? fmt::format("The prover gave up on '{}': {}.", condition.name, decision.message)
        : chosen
            ? fmt::format("The condition '{}' does not follow at p = {}, though no run was found that fails.",
                          condition.name, chosen->counterexample->p)
            : fmt::format("The condition '{}' does not follow at p = {}, which is not among the chosen p.",
                          condition.name, decision.counterexample->p));
  }
  if (reasons.empty()) {
    attempt.evidence.detail =
        fmt::format("from its text, for {} and every length: it stops, has no fault and meets its contract",
                    describe_range(range));
    return;
  }
  if (!unproved.empty()) reasons.insert(reasons.end(), all.advice.begin(), all.advice.end());
  attempt.evidence.detail =
      fmt::format("only in part, each given the invariants and the contracts of calls: {}",
                  proved_parts(all, unproved, algorithm));
  settle_for_tests(attempt, fmt::format("{}", fmt::join(reasons, " ")));
}

}  // namespace metallic::claims
