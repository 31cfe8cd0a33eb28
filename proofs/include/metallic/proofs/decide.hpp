#pragma once

#include <optional>
#include <string>
#include <vector>

#include "metallic/meaning/evaluate.hpp"
#include "metallic/proofs/language.hpp"
#include "metallic/proofs/limits.hpp"
#include "metallic/proofs/obligation.hpp"
#include "metallic/proofs/p_set.hpp"
#include "metallic/system.hpp"

namespace metallic::proofs {

/// The p that a statement speaks of.
struct Range {
  std::int64_t low = System::kSmallestP;
  std::optional<std::int64_t> high{};
};

using meaning::Assignment;
using meaning::decimal_value;
using meaning::dotted;

struct Decision {
  Result result = Result::unknown;
  /// When refuted: every p for which it fails. Nothing if the method could only find the smallest.
  std::optional<PSet> fails_for{};
  /// When refuted: at the smallest such p, a shortest one.
  std::optional<Assignment> counterexample{};
  /// Whether the oracles could evaluate the formula at the counterexample. If they disagree, it is an
  /// `error`.
  bool confirmed = false;
  /// The limit that was hit, or the fault.
  std::string message{};
  /// The lemmas that justify the automata that were used.
  std::vector<std::string> foundations{};
};

/// Decides the statement for all p in the range at once. A counterexample is replayed on the oracles, and
/// so are small cases of a true statement. It does not throw.
Decision decide(const Statement& statement, const Range& range = {}, const Limits& limits = {});

}  // namespace metallic::proofs
