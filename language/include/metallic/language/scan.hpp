#pragma once

#include <functional>
#include <string>
#include <vector>

#include "metallic/language/term.hpp"

namespace metallic::language {

/// A small integer that a scan hands from place to place. A step that takes it out of `low..high` while
/// its `allowed` holds is an error, so no run is lost unnoticed.
struct Register {
  enum class Direction { rising, falling };

  Direction direction;
  int low;
  int high;
};

/// Handed from the low end up.
inline Register rising(int low, int high) { return {Register::Direction::rising, low, high}; }
/// Handed from the high end down.
inline Register falling(int low, int high) { return {Register::Direction::falling, low, high}; }

/// What a step sees.
struct Place {
  /// p-2.
  Term q;
  /// Of each argument of the relation, in 0..q-1.
  Terms digit;
  /// Each register as it comes in: a rising one from the place below, a falling one from the place above.
  /// They are literals, so a product with one is linear.
  Terms state;
};

struct Step {
  /// Each register as it goes out.
  Terms state;
  /// What the digits must satisfy. To write a digit, require that an argument holds it.
  Condition allowed = always();
};

/// A relation between words or codes, for use in formulas as `name(a, b, ...)`. It holds if the arguments,
/// padded with leading zeros to some common length, have a run: every step is allowed, and the registers
/// satisfy `below` under place 0 and `above` over the highest place. A register that neither end fixes is
/// guessed.
///
///   Scan{.name = "plus_one", .arguments = 2, .registers = {rising(0, 1)},
///        .below = [](const Terms& state) { return state[0] == 1; },
///        .step = [](const Place& at) { return Step{{0}, at.digit[1] == at.digit[0] + at.state[0]}; }}
///
/// An argument holds only digits in 0..q-1, so state that an output exists: `exists word z: plus_one(n, z)`,
/// or `z = n + 1 -> plus_one(n, z)`. A step that needs the digit above takes `drop(n)` as one more argument.
struct Scan {
  using End = std::function<Condition(const Terms& state)>;

  std::string name{};
  std::size_t arguments = 1;
  std::vector<Register> registers{};
  End below = [](const Terms&) { return always(); };
  End above = [](const Terms&) { return always(); };
  /// Linear in q and the digits.
  std::function<Step(const Place&)> step{};
  /// Instead of `step`, for a scan that may take any one of several.
  std::function<std::vector<Step>(const Place&)> choices{};

  std::vector<Step> steps_at(const Place& at) const { return step ? std::vector{step(at)} : choices(at); }
};

using Scans = std::vector<Scan>;

}  // namespace metallic::language
