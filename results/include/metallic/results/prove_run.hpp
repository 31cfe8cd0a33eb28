#pragma once

#include <optional>
#include <string>
#include <vector>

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
  /// The p that were asked about, such as "5..12,1000". Empty for every p.
  std::string p_list{};
  /// When unknown: the p for which it was proved.
  std::string holds_for{};
  /// When refuted: the p and parameters at which it fails, as a formula.
  std::string fails_where{};
  /// When a statement that opens with `exists` is proved: values for it, at the smallest p.
  std::optional<Counterexample> witness{};
  /// The code or word of each input of the counterexample or witness, such as "2.0.1".
  Inputs digits{};
  /// Signs that the formula asks something other than was meant.
  std::vector<std::string> warnings{};
  /// If a certificate was asked for: where it is, or why there is none.
  std::string certificate{};
};

}  // namespace metallic::results
