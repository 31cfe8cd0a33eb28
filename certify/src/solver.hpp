#pragma once

#include <atomic>
#include <memory>

#include "metallic/certify/scans.hpp"
#include "metallic/language/statement.hpp"
#include "refusal.hpp"

namespace metallic::certify {

/// The one door to Z3. Only the answer `unsat` is relied on, and each one goes into the script. Past the
/// deadline, and when Z3 gives up, the members throw a `Refusal` that is undecided.
class Solver {
 public:
  struct Reply {
    /// If the conditions can be met: values of the terms that were asked for.
    std::optional<std::vector<std::int64_t>> model{};
    /// If not: the indices of some that cannot be met together.
    std::vector<std::size_t> conflict{};
  };

  Solver();
  ~Solver();

  /// For a certificate. `script` may be null.
  void start(std::chrono::milliseconds time, std::string* script);
  /// Returns whether the deadline had not come. Otherwise this solver is of no more use.
  bool stop();
  /// Called for each small piece of work.
  void tick() const { require(!late_, "the time limit was reached", Outcome::undecided); }

  /// Replaces what `examine` takes for granted.
  void assume(const language::Condition& hypothesis);
  /// For linear conditions.
  Reply examine(const language::Conditions& conditions, const language::Terms& wanted = {});

  /// Rejects a condition that some integers fail. Returns it in SMT-LIB.
  std::string prove(const language::Condition& condition);
  /// Rejects a statement of plain arithmetic that fails for some p in the range.
  void prove(const language::Statement& statement, const PRange& range);

 private:
  struct Session;

  std::atomic<bool> late_ = false;
  std::unique_ptr<Session> session_;
};

}  // namespace metallic::certify
