#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace metallic::cases {

/// A number, or p plus a number.
struct Bound {
  /* implicit */ constexpr Bound(std::int64_t constant = 0, bool plus_p = false)
      : offset(constant), adds_p(plus_p) {}

  constexpr std::int64_t at(std::int64_t p) const { return offset + (adds_p ? p : 0); }

  std::int64_t offset;
  bool adds_p;
};

constexpr Bound p_plus(std::int64_t offset) { return {offset, true}; }
constexpr Bound p_minus(std::int64_t offset) { return {-offset, true}; }

/// Something that a claim or an operation ranges over. Names and labels are string literals.
struct Variable {
  enum class Kind { index, choice, word, code };

  std::string_view name;
  Kind kind;
  Bound low{};
  Bound high{};
  /// For a choice between named things: the names of 0, 1, ...
  std::vector<std::string_view> labels{};
  /// It only changes how the others are read, and not at its lowest value, which is all that is enumerated.
  bool steers = false;

  bool has_digits() const { return kind == Kind::word || kind == Kind::code; }
};

using Domain = std::vector<Variable>;

/// A level, a length or an exponent, from `low` up.
inline Variable index(std::string_view name, std::int64_t low = 0) {
  return {name, Variable::Kind::index, low};
}
/// A digit, a rank, a side or a sector: `low..high`, which may be empty for small p.
inline Variable choice(std::string_view name, Bound low, Bound high) {
  return {name, Variable::Kind::choice, low, high};
}
inline Variable one_of(std::string_view name, const std::vector<std::string_view>& labels) {
  return {name, Variable::Kind::choice, 0, std::ssize(labels) - 1, labels};
}
inline Variable steering(Variable variable) {
  variable.steers = true;
  return variable;
}
/// Digits in 0..p-3, the forbidden pattern allowed.
inline Variable word(std::string_view name) { return {name, Variable::Kind::word}; }
/// The code of a number from 0 up.
inline Variable code(std::string_view name) { return {name, Variable::Kind::code, 0}; }
/// The code of a number from 1 up.
inline Variable node(std::string_view name) { return {name, Variable::Kind::code, 1}; }

}  // namespace metallic::cases
