#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "metallic/cases/domain.hpp"
#include "metallic/oracles/basics.hpp"

namespace metallic::cases {

using oracles::Digits;

/// The most digits that are read. The oracles keep a table of every weight, which is quadratic in the length.
inline constexpr std::int64_t kLongestGivenInput = 5000;

/// The value of one variable: digits without leading zeros for a word or a code, else an integer.
struct Value {
  std::string_view name;
  std::int64_t integer = 0;
  Digits digits{};

  bool operator==(const Value&) const = default;
};

/// One p and a value for each variable of a domain, in its order.
struct Case {
  std::int64_t p = 0;
  std::vector<Value> values{};

  bool has(std::string_view name) const;
  /// Both throw `std::logic_error` for a name that the domain lacks.
  std::int64_t integer(std::string_view name) const;
  const Digits& digits(std::string_view name) const;

  bool operator==(const Case&) const = default;
};

/// Whether every value is in the range of its variable.
bool belongs(const Case& candidate, const Domain& domain);

using NamedTexts = std::vector<std::pair<std::string, std::string>>;

NamedTexts spell_inputs(const Case& input, const Domain& domain);
/// The inverse of `spell_inputs`. Throws `Error` for a missing, unknown or out-of-range input.
Case parse_inputs(std::int64_t p, const NamedTexts& inputs, const Domain& domain);

}  // namespace metallic::cases
