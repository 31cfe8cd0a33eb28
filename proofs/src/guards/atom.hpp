#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

#include "metallic/proofs/language.hpp"
#include "metallic/proofs/limits.hpp"

namespace metallic::proofs {

inline constexpr std::size_t kMaxParameters = 4;

/// The unknowns of a guard are the digit of each track, in slots 0, 1, ..., and then the constants, which
/// stay the same along a word: q = p-2 and the parameters, which are any natural numbers.
inline constexpr std::size_t kSlotOfQ = kMaxTracks;
inline constexpr std::size_t kSlots = kSlotOfQ + 1 + kMaxParameters;
inline constexpr std::int64_t kSmallestQ = 3;

using Point = std::array<std::int64_t, kSlots>;

struct Linear {
  Point factors{};
  std::int64_t constant = 0;

  /* implicit */ Linear(std::int64_t value = 0) : constant(value) {}
  static Linear slot(std::size_t index);
  static Linear q() { return slot(kSlotOfQ); }
  static Linear parameter(std::size_t index) { return slot(kSlotOfQ + 1 + index); }

  bool is_constant() const { return factors == Point{}; }
};

Linear operator+(Linear a, const Linear& b);
Linear operator*(std::int64_t factor, Linear a);
inline Linear operator-(const Linear& a, const Linear& b) { return a + -1 * b; }

/// A linear form is at least 0 (modulus 0), is a multiple of the modulus (positive), or is not (negative).
/// Atoms are in lowest terms, and sort so that those that differ only in the constant are neighbours.
struct Atom {
  std::int32_t modulus = 0;
  std::array<std::int32_t, kSlots> factors{};
  std::int32_t constant = 0;

  /// Throws `LimitHit` if a number grows too large.
  static Atom of(const Linear& form, std::int64_t modulus = 0);

  Linear form() const;
  Atom negated() const;
  bool holds_at(const Point& point) const;
  /// A constant atom is `0 >= 0` or `-1 >= 0`.
  bool is_constant() const { return factors == decltype(factors){}; }
  bool mentions_digits() const;
  /// Whether both are bounds on one form, from the same side.
  bool parallel_to(const Atom& other) const {
    return modulus == 0 && other.modulus == 0 && factors == other.factors;
  }

  bool operator==(const Atom&) const = default;
  std::strong_ordering operator<=>(const Atom&) const = default;
};

inline Atom at_most(const Linear& a, const Linear& b) { return Atom::of(b - a); }

/// A conjunction.
using Cube = std::vector<Atom>;

inline Cube equal_to(const Linear& a, const Linear& b) { return {at_most(a, b), at_most(b, a)}; }

Condition to_condition(const Atom& atom);

/// An atom that is stored once for all threads, so that its address stands for it.
struct Guard {
  Atom atom;
  const Guard* negation;
  /// Counts from 0. That of the negation differs in the last bit.
  std::size_t number;
};

using Guards = std::vector<const Guard*>;

Cube cube_of(const Guards& guards);

const Guard* guard_of(const Atom& atom);

/// For each track, the track that its digit is taken from instead, or `kZeroTrack` for the digit 0.
using Renaming = std::vector<std::size_t>;
inline constexpr std::size_t kZeroTrack = kSlots;

Atom renamed(const Atom& atom, const Renaming& renaming);

}  // namespace metallic::proofs
