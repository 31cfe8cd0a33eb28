#include <algorithm>

#include "certificates.hpp"
#include "leads.hpp"
#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/text.hpp"
#include "proof.hpp"
#include "text.hpp"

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

void conclude(ClaimResult& result, Verdict verdict, const std::string& message = "") {
  result.verdict = verdict;
  result.message = message;
}

void refute(const Claim& claim, const cases::Case& input, Discrepancy discrepancy, bool found_by_plain_run,
            ClaimResult& result) {
  const results::Inputs inputs = cases::spell_inputs(input, claim.domain);
  std::vector<std::string> replay{"metallic", "check", claim.id, "--p", std::to_string(input.p)};
  if (claim.form == Form::user) {
    const std::string& file = claim.text->source->file.name;
    replay.insert(replay.begin() + 2, file.starts_with('-') ? "./" + file : file);
  }
  // An id would also choose the claims below it, which a user's file may well have.
  if (!found_by_plain_run || claim.form == Form::user) {
    for (const auto& named : inputs)
      replay.insert(replay.end(), {"--input", named.first + "=" + named.second});
  }
  result.counterexample = {std::to_string(input.p), inputs, std::move(discrepancy),
                           io::shell_command(replay)};
  conclude(result, Verdict::refuted);
}

bool is_undecidable_formula(const Claim& claim) {
  return claim.text && claim.text->declared->statement &&
         !claim.text->declared->statement->beyond_decision().empty();
}

/// A search for a witness can only confirm, so the cases where it fails are those that may refute. Returns
/// whether the verdict now rests on one of them.
bool settle_open_cases(const Claim& claim, const std::vector<cases::Case>& open, ClaimResult& result) {
  for (const cases::Case& drawn : open) {
    const cases::Case input = completed(claim, drawn).value();
    Outcome outcome = decide_case(claim, input, std::chrono::seconds(2));
    if (outcome.failed()) {
      refute(claim, input, std::move(outcome.discrepancy), false, result);
      return true;
    }
    if (outcome.kind != Outcome::Kind::open) continue;
    std::string where = "p = " + std::to_string(input.p);
    for (const auto& named : cases::spell_inputs(input, claim.domain))
      where += ", " + named.first + " = " + named.second;
    conclude(result, Verdict::unknown,
             "nothing settles even the small case " + where + ": give each quantifier a bound");
    return true;
  }
  return false;
}

/// Returns whether a failure was found with every smaller case passing.
bool run_tests(const Claim& claim, const cases::PList& p_list, const Options& options, ClaimResult& result) {
  const Budget budget = budget_of(options.effort, claim);
  const Claim drawn = drawn_part_of(claim);
  Search search = search_exhaustively(drawn, p_list, budget);
  result.evidence.push_back(search.evidence);
  const bool first_in_order = search.first_in_order;
  const bool found_by_plain_run = first_in_order && options.effort != Effort::deep;
  const std::vector<cases::Case> open = search.smallest_open;
  if (!search.failing) {
    search = search_randomly(drawn, p_list, budget, options.seed);
    result.evidence.push_back(search.evidence);
  }
  if (!search.failing && claim.text && (claim.text->declared->algorithm || is_undecidable_formula(claim))) {
    const Search near = search_near_literals(drawn, *claim.text->declared, p_list, options.seed);
    if (near.evidence.cases > 0) result.evidence.push_back(near.evidence);
    search.failing = near.failing;
  }

  if (search.failing) {
    // A failure that does not repeat is no counterexample.
    const cases::Case input = completed(claim, *search.failing).value();
    Outcome outcome = claim.check(input);
    if (!outcome.failed()) throw std::logic_error("a failing case did not fail again");
    refute(claim, input, std::move(outcome.discrepancy), found_by_plain_run, result);
  } else if (std::all_of(result.evidence.begin(), result.evidence.end(),
                         [](const auto& run) { return run.cases == 0; })) {
    conclude(result, Verdict::unknown,
             search.open > 0 ? "the oracles could settle no case: give each quantifier a bound"
                             : "no case met the claim's hypotheses");
  } else if (!is_undecidable_formula(claim) || !settle_open_cases(claim, open, result)) {
    conclude(result, search.shortfall.empty() ? Verdict::tested : Verdict::unknown, search.shortfall);
  }
  return first_in_order;
}

/// Whether a refutation by the solver concerns one of the chosen p.
bool refutes_within(const ProofAttempt& attempt, const cases::PList& p_list) {
  if (attempt.counterexample && p_list.contains(parse_system(attempt.counterexample->p).p())) return true;
  return attempt.fails_at && std::any_of(p_list.listed.begin(), p_list.listed.end(), attempt.fails_at);
}

/// The solver has refuted what no test did.
void weigh_refutation(const Claim& claim, const ProofAttempt& attempt, const cases::PList& p_list,
                      ClaimResult& result) {
  if (attempt.failing) return refute(claim, *attempt.failing, attempt.discrepancy, false, result);
  if (claim.text && refutes_within(attempt, p_list)) {
    conclude(result, Verdict::unknown, "it fails at one of the chosen p, but no case was found there");
  } else if (claim.text) {
    result.claim.why_tested = "It fails at other p than those chosen.";
    if (result.expected == Verdict::refuted) result.expected = Verdict::tested;
  } else if (refutes_within(attempt, p_list)) {
    result.counterexample = attempt.counterexample;
    conclude(result, Verdict::error, "the engines disagree: the solver refutes what the tests passed");
  }
}

void weigh_proof(const Claim& claim, const cases::PList& p_list, const Options& options,
                 bool has_smallest_failure, ClaimResult& result) {
  const bool tests_refute = result.verdict == Verdict::refuted;
  // A run that fails says all that the conditions of an algorithm could.
  if (tests_refute && claim.text && claim.text->declared->algorithm) return;
  const ProofAttempt attempt = attempt_proof(claim, options, tests_refute);
  if (attempt.verdict != Verdict::tested || attempt.evidence.cases > 0)
    result.evidence.push_back(attempt.evidence);
  if (attempt.verdict == Verdict::tested) {
    if (!tests_refute) result.claim.why_tested = attempt.message;
  } else if (attempt.verdict == Verdict::proved) {
    if (tests_refute)
      conclude(result, Verdict::error, "the engines disagree: a test refutes what the solver proves");
    // A text is proved as it stands. A claim in C++ needs its tests, which tie it to its formula.
    else if (result.verdict == Verdict::tested || claim.text || !claim.check)
      conclude(result, Verdict::proved);
  } else if (attempt.verdict != Verdict::refuted) {
    // A confirmed counterexample stands even if the solver gives up.
    if (!tests_refute || attempt.verdict == Verdict::error)
      conclude(result, attempt.verdict, attempt.message);
  } else if (!tests_refute) {
    weigh_refutation(claim, attempt, p_list, result);
  } else if (attempt.fails_at && !attempt.fails_at(parse_system(result.counterexample->p).p())) {
    conclude(result, Verdict::error,
             "the engines disagree: a test fails at a p for which the solver finds the claim true");
  } else if (attempt.failing && !has_smallest_failure) {
    // Shrinking ends at a case that is only locally smallest.
    refute(claim, *attempt.failing, attempt.discrepancy, false, result);
  }
}

/// Runs a part of the check, and turns what it throws into a verdict.
void guarded(ClaimResult& result, const std::function<void()>& part) {
  try {
    part();
  } catch (const meaning::Unsettled& limit) {
    conclude(result, Verdict::unknown, limit.what());
  } catch (const std::bad_alloc&) {
    if (result.verdict != Verdict::refuted) conclude(result, Verdict::unknown, "out of memory");
  } catch (const std::exception& fault) {
    result.counterexample.reset();
    conclude(result, Verdict::error, std::string("fault in the harness: ") + fault.what());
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
  bool has_smallest_failure = false;
  if (claim.check) guarded(result, [&] { has_smallest_failure = run_tests(claim, p_list, options, result); });
  if (result.verdict != Verdict::error && !claim.proof.empty()) {
    if (attempts_proof(claim, options.effort))
      guarded(result, [&] { weigh_proof(claim, p_list, options, has_smallest_failure, result); });
    else if (claim.text && result.verdict == Verdict::tested)
      result.claim.why_tested = "A quick run leaves its proof out.";
  }
  if (claim.form == Form::user)
    guarded(result, [&] { result.warnings = warnings_about(claim, p_list, result); });
  if (result.verdict == Verdict::proved &&
      (options.effort == Effort::deep || !options.certificate_folder.empty()))
    guarded(result, [&] { certify_proof(claim, options, result); });
  if (claim.text && claim.text->is_content_with_tests && result.verdict == Verdict::proved)
    result.expected = Verdict::proved;
  return result;
}

ClaimResult check_case(const Claim& claim, const std::string& p, const results::Inputs& inputs) {
  if (!claim.check) throw Error(claim.id + " has a proof and no cases");
  const cases::Case input = cases::parse_inputs(parse_system(p).p(), inputs, claim.domain);
  ClaimResult result{.claim = describe(claim),
                     .expected = claim.recorded == Verdict::refuted ? Verdict::refuted : Verdict::tested};
  guarded(result, [&] {
    Outcome outcome = claim.p_range.contains(input.p) ? claim.check(input) : not_applicable();
    if (outcome.kind == Outcome::Kind::open) outcome = decide_case(claim, input, proofs::Limits().time);
    if (outcome.kind == Outcome::Kind::open)
      return conclude(result, Verdict::unknown, "neither the oracles nor the prover can settle the case");
    if (outcome.kind == Outcome::Kind::not_applicable) {
      result.expected = Verdict::skipped;
      return conclude(result, Verdict::skipped, "the case does not meet the claim's hypotheses");
    }
    result.evidence.push_back({results::Method::exhaustive, 1, "the given case"});
    conclude(result, Verdict::tested);
    if (outcome.failed()) refute(claim, input, std::move(outcome.discrepancy), false, result);
  });
  return result;
}

}  // namespace metallic::claims
