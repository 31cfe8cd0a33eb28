#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "metallic/language/algorithm.hpp"

namespace metallic::conditions {

using namespace language;

/// Thrown for what the method cannot express. The text completes "It is not proved, since".
struct Obstacle {
  std::string cause;
};

inline constexpr unsigned kAnySign = kLess | kEqual | kGreater;

/// A mark stands at one place, and is known by a number. This one stands at place 0.
inline constexpr std::size_t kOrigin = 0;

struct Unknown {
  enum class Kind {
    /// p-2.
    q,
    /// Of the table `id`, `offset` places above the place at hand.
    cell,
    /// Of the formula's variable `id`, `offset` places above the place at hand.
    digit,
    /// The sign of the place at hand, plus `offset`, minus that of the mark `id`.
    side,
    /// The place of the mark `id`.
    place
  };

  Kind kind = Kind::q;
  std::size_t id = 0;
  std::int64_t offset = 0;

  std::strong_ordering operator<=>(const Unknown&) const = default;
};

/// Its arithmetic throws `Obstacle` rather than overflow.
struct Linear {
  std::map<Unknown, std::int64_t> factors{};
  std::int64_t constant = 0;

  Linear() = default;
  /* implicit */ Linear(std::int64_t value) : constant(value) {}
  /* implicit */ Linear(const Unknown& unknown) : factors{{unknown, 1}} {}

  bool is_constant() const { return factors.empty(); }
  bool has(Unknown::Kind kind) const;
  Linear substituted(const std::function<Linear(const Unknown&)>& value) const;

  std::strong_ordering operator<=>(const Linear&) const = default;
};

Linear operator+(Linear a, const Linear& b);
Linear operator*(std::int64_t factor, Linear a);
inline Linear operator-(const Linear& a, const Linear& b) { return a + -1 * b; }

inline Linear q_plus(std::int64_t offset) { return Linear(Unknown{}) + offset; }
inline Linear cell_of(std::size_t table, std::int64_t offset = 0) {
  return Unknown{Unknown::Kind::cell, table, offset};
}
inline Linear digit_of(std::size_t variable, std::int64_t offset = 0) {
  return Unknown{Unknown::Kind::digit, variable, offset};
}
inline Linear side_of(std::size_t mark, std::int64_t offset = 0) {
  return Unknown{Unknown::Kind::side, mark, offset};
}
inline Linear place_of(std::size_t mark) {
  return mark == kOrigin ? Linear() : Unknown{Unknown::Kind::place, mark};
}

/// A conjunction: for each form, the signs that it may have.
using Tests = std::map<Linear, unsigned>;

/// False if that plainly leaves no solution.
bool add_test(Tests& tests, Linear form, unsigned signs);
/// False only if no integers meet them with q >= 3 and digits in 0..q-1.
bool is_feasible(const Tests& tests);
/// Without those that the others imply.
Tests simplified(Tests tests);

}  // namespace metallic::conditions
