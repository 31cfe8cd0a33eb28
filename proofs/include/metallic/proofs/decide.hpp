#pragma once

#include <optional>
#include <string>
#include <vector>

#include "metallic/proofs/limits.hpp"
#include "metallic/proofs/obligation.hpp"
#include "metallic/proofs/p_set.hpp"
#include "metallic/proofs/statement.hpp"
#include "metallic/system.hpp"

namespace metallic::proofs {

/// The p that a statement speaks of.
struct Range {
  std::int64_t low = System::kSmallestP;
  std::optional<std::int64_t> high{};
};

/// One p and, for each input of a statement, its code or word: low end first, without leading zeros.
struct Assignment {
  std::int64_t p = 0;
  std::vector<std::vector<Digit>> digits{};
};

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

/// The truth of the statement at one point, by the oracles alone. Nothing if they cannot tell, as when an
/// inner quantifier has no small bound.
std::optional<bool> holds_on_oracles(const Statement& statement, const Assignment& assignment);

/// The number that a code or a word stands for, in decimal.
std::string decimal_value(std::int64_t p, const std::vector<Digit>& digits);
/// Such as `4.0.4`.
std::string dotted(const std::vector<Digit>& digits);
/// Such as `p = 5, n = 12`. Words are dotted.
std::string describe(const Statement& statement, const Assignment& assignment);

}  // namespace metallic::proofs
