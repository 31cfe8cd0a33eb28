#pragma once

#include "finite/machine.hpp"
#include "finite/numeration.hpp"
#include "metallic/proofs/language.hpp"

// The engine for one p. With finitely many digits, automata can remember one, so it is complete. All of it
// needs a `Budget`, and throws `LimitHit` only for time or memory.
namespace metallic::proofs::finite {

/// The minimal machine of the values of the inputs that satisfy `syntax.failure`. Track i is input i.
/// In base 2 the formula must be plain arithmetic without p.
Machine machine_of_cases(const Statement::Syntax& syntax, const Numeration& numeration);

struct Tuple {
  /// Low end first, without leading zeros.
  std::vector<Digits> digits{};
  std::vector<Number> values{};
};

/// The first `count` that a minimal machine accepts: by the sum of their values, then by each value in turn.
std::vector<Tuple> smallest_tuples(const Machine& machine, const Numeration& numeration, std::size_t count);

}  // namespace metallic::proofs::finite
