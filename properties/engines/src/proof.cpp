#include "proof.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "metallic/io/shell.hpp"
#include "metallic/proofs/library.hpp"
#include "tie.hpp"

namespace metallic::claims {
namespace {

proofs::Range range_of(const Claim& claim) {
  const cases::PRange& range = claim.p_range;
  return {range.low, range.high == System::kLargestP ? std::nullopt : std::optional(range.high)};
}

std::string describe_range(const proofs::Range& range) {
  if (range.high == range.low) return fmt::format("p = {}", range.low);
  return range.high ? fmt::format("every p in {}..{}", range.low, *range.high)
                    : fmt::format("every p >= {}", range.low);
}

/// A lemma or a twin says nothing against the claim itself, so its failure is no refutation.
void give_up(ProofAttempt& attempt, proofs::Result result, const std::string& message) {
  attempt.verdict = result == proofs::Result::unknown ? Verdict::unknown : Verdict::error;
  attempt.message = message;
}

void note_refutation(const Claim& claim, const proofs::Statement& statement, const proofs::Decision& decision,
                     ProofAttempt& attempt) {
  const proofs::Assignment& model = *decision.counterexample;
  results::Counterexample found{std::to_string(model.p),
                                {},
                                {"the formula holds", "it fails"},
                                io::shell_command({"metallic", "prove", claim.proof.formula})};
  const auto inputs = statement.inputs();
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    found.inputs.emplace_back(inputs[i].name, proofs::decimal_value(model.p, model.digits[i]));
  }
  attempt.verdict = Verdict::refuted;
  attempt.counterexample = std::move(found);
  std::string where = fmt::format("p = {} and no smaller p", model.p);
  if (decision.fails_for) {
    attempt.fails_at = [set = *decision.fails_for](std::int64_t p) { return set.contains(p); };
    where = decision.fails_for->describe();
  }
  attempt.evidence.detail = fmt::format("fails for {}: {}", where, claim.proof.formula);
  if (!decision.confirmed) {
    give_up(attempt, proofs::Result::unknown,
            "the oracles cannot replay the model " + describe(statement, model));
  }
}

/// Returns the lemmas that justify its automata.
std::vector<std::string> decide_formula(const Claim& claim, ProofAttempt& attempt) {
  const proofs::Statement statement(claim.proof.formula);
  const proofs::Range range = range_of(claim);
  const proofs::Decision decision = decide(statement, range);
  attempt.evidence.cases = 1;
  attempt.evidence.detail = fmt::format("for {}: {}", describe_range(range), claim.proof.formula);
  if (decision.result == proofs::Result::refuted) {
    note_refutation(claim, statement, decision, attempt);
  } else if (decision.result != proofs::Result::proved) {
    give_up(attempt, decision.result, decision.message);
  } else {
    const proofs::Discharge twin =
        proofs::refute_twin(claim.proof.formula, {claim.proof.twin.from, claim.proof.twin.to}, range);
    if (twin.result != proofs::Result::proved)
      give_up(attempt, twin.result, "the proof is void: " + twin.message);
  }
  if (const auto mismatch = first_mismatch(claim, statement))
    give_up(attempt, proofs::Result::error, *mismatch);
  return decision.foundations;
}

}  // namespace

std::string solver_version() { return proofs::solver_version(); }

bool attempts_proof(const Claim& claim, Effort effort) {
  // The dear formulas are the long ones. A clock would make the choice differ from run to run.
  constexpr std::size_t kLongestQuickFormula = 100;
  return effort != Effort::quick || claim.proof.formula.size() <= kLongestQuickFormula;
}

ProofAttempt attempt_proof(const Claim& claim, const Options& /*options*/) {
  ProofAttempt attempt{Verdict::proved, {results::Method::proof, 0, "for every p and every length"}};
  std::vector<std::string> lemmas = claim.proof.lemmas;
  if (!claim.proof.formula.empty()) {
    for (const std::string& foundation : decide_formula(claim, attempt)) lemmas.push_back(foundation);
  }
  const proofs::Support support = proofs::Library::standard().prove(lemmas);
  attempt.evidence.uses.assign(support.lemmas.begin(), support.lemmas.end());
  attempt.evidence.cases += support.parts;
  if (support.result != proofs::Result::proved && attempt.verdict != Verdict::error) {
    give_up(attempt, support.result, support.message);
  }
  return attempt;
}

}  // namespace metallic::claims
