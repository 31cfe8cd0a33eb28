#pragma once

#include "logic/counterexamples.hpp"

namespace metallic::proofs {

/// What is known of the constants at which a statement fails. With neither a failure nor a doubt, there are
/// none.
struct Findings {
  struct Failure {
    Point at;
    Assignment values;
  };
  /// It holds at all that comes before.
  struct Doubt {
    Point at;
    std::string cause;
  };

  /// It fails at all of `sure`, and only within `suspects`.
  Constants sure{};
  Constants suspects{};
  /// The least that was found.
  std::optional<Failure> failure{};
  std::optional<Doubt> doubt{};
  std::set<std::string> foundations{};

  void add(const Findings& more);
};

/// Within the context of the reading.
Findings examined(const Statement::Syntax& syntax, const Reading& reading);

}  // namespace metallic::proofs
