#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

enum class Result { proved, refuted, unknown, error };

/// For all integer values of the variables, the hypotheses imply the goal.
struct Obligation {
  /// Lower-case words joined by hyphens.
  std::string name{};
  Conditions hypotheses{};
  Condition goal = always();
  /// A near miss of the goal, which must be refuted under the same hypotheses.
  std::optional<Condition> twin{};
};

struct Discharge {
  Result result;
  /// Unless proved: the model, or the cause.
  std::string message{};
};

/// Asks Z3, giving each query `time`. Hypotheses that nothing satisfies and a twin that holds are an `error`.
/// A model counts only once exact arithmetic has confirmed it.
Discharge discharge(const Obligation& obligation, std::chrono::milliseconds time = std::chrono::seconds(60));

/// An SMT-LIB script whose answer is `unsat` exactly if the obligation holds.
std::string to_smtlib(const Obligation& obligation);

/// The solver's name and version.
std::string solver_version();

}  // namespace metallic::proofs
