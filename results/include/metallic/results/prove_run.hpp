#pragma once

#include <optional>
#include <string>

#include "metallic/results/counterexample.hpp"
#include "metallic/results/verdict.hpp"

namespace metallic::results {

struct ProveRun {
  std::string version{};
  std::string solver{};
  /// The user's text, with any definitions and comments.
  std::string formula{};
  /// `proved`, `refuted` or `unknown`.
  Verdict verdict = Verdict::unknown;
  /// When refuted: the p for which it fails, such as "p = 5" or "p >= 7".
  std::string fails_for{};
  /// Inputs are decimal numbers; the working gives their codes.
  std::optional<Counterexample> counterexample{};
  /// The limit that was hit, or whether the oracles confirmed the counterexample.
  std::string message{};
};

}  // namespace metallic::results
