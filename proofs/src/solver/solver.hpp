#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <string>

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

enum class Answer { sat, unsat, unknown, error };

/// Decimal values by name. A variable that is left out may be 0.
using Model = std::map<std::string, std::string>;

struct Reply {
  Answer answer;
  Model model{};
  /// The cause of an `unknown` or an `error`.
  std::string reason{};
};

/// The one door to Z3: a context, for use by one thread, and a watchdog that interrupts it.
class Solver {
 public:
  /// A linear solver is incremental, which suits many small queries.
  enum class Arithmetic { linear, nonlinear };

  explicit Solver(Arithmetic arithmetic);
  ~Solver();

  /// Whether some integers satisfy all the conditions. Past `time` the answer is `unknown`.
  Reply check(const Conditions& conditions, std::chrono::milliseconds time);

 private:
  struct Session;

  Arithmetic arithmetic_;
  std::unique_ptr<Session> session_;
};

}  // namespace metallic::proofs
