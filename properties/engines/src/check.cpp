#include <algorithm>

#include "engine.hpp"
#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/text.hpp"
#include "proof.hpp"

namespace metallic::claims {
namespace {

using results::ClaimResult;

/// The recorded verdict, as far as these p and this effort can reach it.
Verdict expected_verdict(const Claim& claim, const cases::PList& p_list, Effort effort) {
  if (p_list.listed.empty()) return Verdict::skipped;
  if (claim.recorded == Verdict::refuted) {
    return p_list.within(claim.erratum.fails_for).listed.empty() ? Verdict::tested : Verdict::refuted;
  }
  const bool proof_left_out = !claim.proof.empty() && !attempts_proof(claim, effort);
  return proof_left_out ? Verdict::tested : claim.recorded;
}

/// Runs the case once more: a failure that does not repeat is no counterexample.
results::Counterexample confirmed(const Claim& claim, const cases::Case& input, bool found_by_plain_run) {
  Outcome outcome = claim.check(input);
  if (!outcome.failed()) throw std::logic_error("a failing case did not fail again");
  const results::Inputs inputs = cases::spell_inputs(input, claim.domain);
  std::vector<std::string> replay{"metallic", "check", claim.id, "--p", std::to_string(input.p)};
  if (!found_by_plain_run) {
    for (const auto& named : inputs)
      replay.insert(replay.end(), {"--input", named.first + "=" + named.second});
  }
  return {std::to_string(input.p), inputs, std::move(outcome.discrepancy), io::shell_command(replay)};
}

void conclude(ClaimResult& result, Verdict verdict, const std::string& message = "") {
  result.verdict = verdict;
  result.message = message;
}

void run_tests(const Claim& claim, const cases::PList& p_list, const Options& options, ClaimResult& result) {
  const Budget budget = budget_of(options.effort, claim);
  Search search = search_exhaustively(claim, p_list, budget);
  result.evidence.push_back(search.evidence);
  const bool found_by_plain_run = search.first_in_order && options.effort != Effort::deep;
  if (!search.failing) {
    search = search_randomly(claim, p_list, budget, options.seed);
    result.evidence.push_back(search.evidence);
  }

  if (search.failing) {
    result.counterexample = confirmed(claim, *search.failing, found_by_plain_run);
    conclude(result, Verdict::refuted);
  } else if (std::all_of(result.evidence.begin(), result.evidence.end(),
                         [](const auto& run) { return run.cases == 0; })) {
    conclude(result, Verdict::unknown, "no case met the claim's hypotheses");
  } else {
    conclude(result, search.shortfall.empty() ? Verdict::tested : Verdict::unknown, search.shortfall);
  }
}

/// Whether a refutation by the solver concerns one of the chosen p.
bool refutes_within(const ProofAttempt& attempt, const cases::PList& p_list) {
  if (attempt.counterexample && p_list.contains(parse_system(attempt.counterexample->p).p())) return true;
  return attempt.fails_at && std::any_of(p_list.listed.begin(), p_list.listed.end(), attempt.fails_at);
}

void weigh_proof(const ProofAttempt& attempt, const cases::PList& p_list, ClaimResult& result) {
  result.evidence.push_back(attempt.evidence);
  const bool tests_refute = result.verdict == Verdict::refuted;
  if (attempt.verdict == Verdict::proved) {
    if (tests_refute)
      conclude(result, Verdict::error, "the engines disagree: a test refutes what the solver proves");
    if (result.verdict == Verdict::tested) conclude(result, Verdict::proved);
  } else if (attempt.verdict != Verdict::refuted) {
    // A confirmed counterexample stands even if the solver gives up.
    if (!tests_refute || attempt.verdict == Verdict::error)
      conclude(result, attempt.verdict, attempt.message);
  } else if (tests_refute) {
    if (attempt.fails_at && !attempt.fails_at(parse_system(result.counterexample->p).p())) {
      conclude(result, Verdict::error,
               "the engines disagree: a test fails at a p for which the solver finds the claim true");
    }
  } else if (refutes_within(attempt, p_list)) {
    result.counterexample = attempt.counterexample;
    conclude(result, Verdict::error, "the engines disagree: the solver refutes what the tests passed");
  }
}

}  // namespace

ClaimResult check(const Claim& claim, const Options& options) {
  const cases::PList p_list = options.p_list.within(claim.p_range);
  ClaimResult result{.claim = describe(claim), .expected = expected_verdict(claim, p_list, options.effort)};
  if (p_list.listed.empty()) {
    conclude(result, Verdict::skipped, "the claim speaks of none of the chosen p");
    return result;
  }
  try {
    run_tests(claim, p_list, options, result);
    if (!claim.proof.empty() && attempts_proof(claim, options.effort))
      weigh_proof(attempt_proof(claim, options), p_list, result);
  } catch (const std::exception& fault) {
    result.counterexample.reset();
    conclude(result, Verdict::error, std::string("fault in the harness: ") + fault.what());
  }
  return result;
}

ClaimResult check_case(const Claim& claim, const std::string& p, const results::Inputs& inputs) {
  const cases::Case input = cases::parse_inputs(parse_system(p).p(), inputs, claim.domain);
  ClaimResult result{.claim = describe(claim),
                     .expected = claim.recorded == Verdict::refuted ? Verdict::refuted : Verdict::tested};
  try {
    const Outcome outcome = claim.p_range.contains(input.p) ? claim.check(input) : not_applicable();
    if (outcome.kind == Outcome::Kind::not_applicable) {
      result.expected = Verdict::skipped;
      conclude(result, Verdict::skipped, "the case does not meet the claim's hypotheses");
      return result;
    }
    result.evidence.push_back({results::Method::exhaustive, 1, "the given case"});
    if (outcome.failed()) result.counterexample = confirmed(claim, input, false);
    conclude(result, outcome.failed() ? Verdict::refuted : Verdict::tested);
  } catch (const std::exception& fault) {
    conclude(result, Verdict::error, std::string("fault in the harness: ") + fault.what());
  }
  return result;
}

}  // namespace metallic::claims
