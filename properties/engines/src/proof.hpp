#pragma once

#include <functional>
#include <optional>
#include <string>

#include "metallic/claims/check.hpp"

namespace metallic::claims {

struct ProofAttempt {
  /// `proved`, `refuted`, `unknown` or `error`.
  Verdict verdict = Verdict::unknown;
  results::Evidence evidence{results::Method::proof};
  /// When refuted: whether the claim fails at a p. Unset if the proof tells only of its model's p.
  std::function<bool(std::int64_t p)> fails_at{};
  /// When refuted: the model, confirmed by the oracles.
  std::optional<results::Counterexample> counterexample{};
  /// The cause of an `unknown` or an `error`.
  std::string message{};
};

/// Whether this effort runs the claim's proof.
bool attempts_proof(const Claim& claim, Effort effort);

/// Decides `claim.proof` for every p in `claim.p_range`.
ProofAttempt attempt_proof(const Claim& claim, const Options& options);

}  // namespace metallic::claims
