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
  /// When refuted: every p for which it fails, if they were all found.
  std::optional<PSet> fails_for{};
  /// When refuted: a small one, at the smallest p that fails unless `passed_over` is set.
  std::optional<Assignment> counterexample{};
  /// Whether the oracles could evaluate the formula at the counterexample. If they disagree, it is an
  /// `error`.
  bool confirmed = false;
  /// The limit that was hit, or the fault.
  std::string message{};
  /// The lemmas that justify the automata that were used.
  std::vector<std::string> foundations{};
  /// When unknown: the p for which it was proved.
  PSet holds_for{};
  /// Whether some p below that of the counterexample stayed undecided.
  bool passed_over = false;
  /// When unknown only because the first p that fails is past `System::kLargestP`: that p, then the value of
  /// each input there, in decimal.
  std::vector<std::string> distant_failure{};
  /// When refuted, for a statement with parameters: exactly the p and parameters at which it fails, such as
  /// `i >= 2 and j = p - 2 or p = 5 and i = 1`. Empty if the method could not tell.
  std::string fails_where{};
};

/// Decides the statement for all p in the range, with the engines that suit it. A counterexample is replayed
/// on the oracles, and so are small cases of a true statement. It does not throw.
Decision decide(const Statement& statement, const Range& range = {}, const Limits& limits = {});

/// The same with the automata for every p and no other engine, for statements that are about those automata.
Decision decide_symbolically(const Statement& statement, const Range& range = {}, const Limits& limits = {});

/// Increasing, and apart.
using Ranges = std::vector<Range>;

/// The runs of consecutive p in an increasing list.
Ranges ranges_of(const std::vector<std::int64_t>& listed);
/// For a list of p, all within the one time limit. Only a lone range may be endless.
Decision decide_among(const Statement& statement, const Ranges& ranges, const Limits& limits = {});

/// For a statement that opens with `exists`: its negation, whose counterexamples are its witnesses.
std::optional<Statement> denial_of(const Statement& statement);

}  // namespace metallic::proofs
