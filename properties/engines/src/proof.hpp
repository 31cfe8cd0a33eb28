#pragma once

#include <functional>
#include <optional>
#include <string>

#include "metallic/claims/check.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::claims {

struct ProofAttempt {
  /// `proved`, `refuted`, `unknown` or `error`; or, for a text that the prover cannot settle, `tested`.
  Verdict verdict = Verdict::unknown;
  results::Evidence evidence{results::Method::proof};
  /// When refuted: whether the claim fails at a p. Unset if the proof tells only of its model's p.
  std::function<bool(std::int64_t p)> fails_at{};
  /// When a claim in C++ is refuted: the model, confirmed by the oracles.
  std::optional<results::Counterexample> counterexample{};
  /// When a text is refuted at one of the chosen p.
  std::optional<cases::Case> failing{};
  Discrepancy discrepancy{};
  /// The cause of an `unknown` or an `error`, or why it is only `tested`.
  std::string message{};
  /// Those that justify the automata that were used.
  std::vector<std::string> lemmas{};
};

/// Whether this effort runs the claim's proof.
bool attempts_proof(const Claim& claim, Effort effort);

/// Decides `claim.proof` for every p in `claim.p_range`. `is_refuted` says what the tests found.
ProofAttempt attempt_proof(const Claim& claim, const Options& options, bool is_refuted);

// Its parts. The attempt comes in as `proved`.
void prove_text_formula(const Claim& claim, const Options& options, bool is_refuted, ProofAttempt& attempt);
void prove_algorithm(const Claim& claim, const Options& options, ProofAttempt& attempt);

proofs::Range range_of(const Claim& claim);
std::string describe_range(const proofs::Range& range);
/// A lemma or a twin says nothing against the claim itself, so its failure is no refutation.
void give_up(ProofAttempt& attempt, proofs::Result result, const std::string& message);
void check_twin(const std::string& formula, const std::string& definitions, const Claim& claim,
                ProofAttempt& attempt);
void note_failing_p(const proofs::Decision& refutation, const std::string& formula, ProofAttempt& attempt);

}  // namespace metallic::claims
