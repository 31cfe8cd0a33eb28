#include "proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "metallic/io/shell.hpp"
#include "metallic/proofs/library.hpp"
#include "text.hpp"
#include "tie.hpp"

namespace metallic::claims {
namespace {

/// For a claim in C++, whose formula is a second statement of it.
void prove_formula(const Claim& claim, ProofAttempt& attempt) {
  const proofs::Statement statement(claim.proof.formula);
  const proofs::Range range = range_of(claim);
  const proofs::Decision decision = decide(statement, range);
  attempt.lemmas = decision.foundations;
  attempt.evidence.cases = 1;
  attempt.evidence.detail = fmt::format("for {}: {}", describe_range(range), claim.proof.formula);
  if (decision.result == proofs::Result::refuted) {
    const proofs::Assignment& model = *decision.counterexample;
    attempt.counterexample = {std::to_string(model.p),
                              {},
                              formula_discrepancy(statement, model),
                              io::shell_command({"metallic", "prove", claim.proof.formula})};
    const auto inputs = statement.inputs();
    for (std::size_t i = 0; i < inputs.size(); ++i)
      attempt.counterexample->inputs.emplace_back(inputs[i].name,
                                                  proofs::decimal_value(model.p, model.digits[i]));
    note_failing_p(decision, claim.proof.formula, attempt);
    if (!decision.confirmed)
      give_up(attempt, proofs::Result::unknown,
              "the oracles cannot replay the model " + describe(statement, model));
  } else if (decision.result != proofs::Result::proved) {
    give_up(attempt, decision.result, decision.message);
  } else {
    check_twin(claim.proof.formula, "", claim, attempt);
  }
  if (const auto mismatch = first_mismatch(claim, statement))
    give_up(attempt, proofs::Result::error, *mismatch);
}

bool has_invariants(const language::Algorithm& algorithm, std::set<const language::Algorithm*>& seen) {
  if (!seen.insert(&algorithm).second) return false;
  return std::any_of(algorithm.loops.begin(), algorithm.loops.end(),
                     [](const language::Loop& loop) { return !loop.invariants.empty(); }) ||
         std::any_of(algorithm.instructions.begin(), algorithm.instructions.end(),
                     [&](const language::Instruction& one) {
                       return one.callee && has_invariants(*one.callee, seen);
                     });
}

}  // namespace

proofs::Range range_of(const Claim& claim) {
  const cases::PRange& range = claim.p_range;
  return {range.low, range.high == System::kLargestP ? std::nullopt : std::optional(range.high)};
}

std::string describe_range(const proofs::Range& range) {
  if (range.high == range.low) return fmt::format("p = {}", range.low);
  return range.high ? fmt::format("every p in {}..{}", range.low, *range.high)
                    : fmt::format("every p >= {}", range.low);
}

void give_up(ProofAttempt& attempt, proofs::Result result, const std::string& message) {
  attempt.verdict = result == proofs::Result::unknown ? Verdict::unknown : Verdict::error;
  attempt.message = message;
}

void check_twin(const std::string& formula, const std::string& definitions, const Claim& claim,
                ProofAttempt& attempt) {
  const proofs::Discharge twin = proofs::refute_twin(formula, {claim.proof.twin.from, claim.proof.twin.to},
                                                     range_of(claim), proofs::Relations(), definitions);
  if (twin.result != proofs::Result::proved)
    give_up(attempt, twin.result, "the proof is void: " + twin.message);
}

void note_failing_p(const proofs::Decision& refutation, const std::string& formula, ProofAttempt& attempt) {
  attempt.verdict = Verdict::refuted;
  std::string where = fmt::format("p = {} and no smaller p", refutation.counterexample->p);
  if (refutation.fails_for) {
    attempt.fails_at = [set = *refutation.fails_for](std::int64_t p) { return set.contains(p); };
    where = refutation.fails_for->describe();
  }
  attempt.evidence.detail = fmt::format("fails for {}: {}", where, formula);
}

std::string solver_version() { return proofs::solver_version(); }

bool attempts_proof(const Claim& claim, Effort effort) {
  // The dear proofs are the long ones. A clock would make the choice differ from run to run.
  constexpr std::size_t kLongestQuickFormula = 100;
  if (effort != Effort::quick) return true;
  std::set<const language::Algorithm*> seen;
  if (claim.text && claim.text->declared->algorithm)
    return !has_invariants(*claim.text->declared->algorithm, seen);
  return claim.proof.formula.size() <= kLongestQuickFormula;
}

ProofAttempt attempt_proof(const Claim& claim, const Options& options, bool is_refuted) {
  ProofAttempt attempt{Verdict::proved, {results::Method::proof, 0, "for every p and every length"}};
  if (claim.text && claim.text->declared->algorithm) {
    prove_algorithm(claim, options, attempt);
  } else if (claim.text) {
    prove_text_formula(claim, options, is_refuted, attempt);
  } else if (!claim.proof.formula.empty()) {
    prove_formula(claim, attempt);
  }
  if (attempt.verdict == Verdict::tested && attempt.evidence.cases == 0) return attempt;
  attempt.lemmas.insert(attempt.lemmas.end(), claim.proof.lemmas.begin(), claim.proof.lemmas.end());
  const proofs::Support support = proofs::Library::standard().prove(attempt.lemmas);
  attempt.evidence.uses.assign(support.lemmas.begin(), support.lemmas.end());
  attempt.evidence.cases += support.parts;
  if (support.result != proofs::Result::proved && attempt.verdict != Verdict::error)
    give_up(attempt, support.result, support.message);
  return attempt;
}

}  // namespace metallic::claims
