#pragma once

#include <optional>
#include <string>

#include "metallic/language/pattern.hpp"
#include "metallic/oracles/descent.hpp"

// What the symbols of the language mean, said with the oracles alone.
namespace metallic::meaning {

using namespace language;

/// A number, or a word with its digits.
struct Datum {
  oracles::Number number = 0;
  std::optional<oracles::Digits> word{};
};

struct Interval {
  oracles::Number low = 0;
  std::optional<oracles::Number> high{};
};

class Meanings {
 public:
  explicit Meanings(std::int64_t p) : p_(p) {}

  /// Arguments are not negative. Nothing where the function is undefined.
  std::optional<Datum> apply(const std::string& function, const Datum& argument) const;
  bool holds(const std::string& predicate, const std::vector<Datum>& arguments) const;
  bool matches(const Pattern& pattern, const Datum& datum,
               const std::vector<std::optional<Datum>>& values) const;
  oracles::Digits digits_of(const Datum& datum) const;

  /// Holds every number that a function maps to `image`, or that a predicate relates to it.
  Interval preimage(const std::string& symbol, const oracles::Number& image) const;

 private:
  std::int64_t p_;
};

}  // namespace metallic::meaning
