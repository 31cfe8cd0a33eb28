#pragma once

#include <optional>
#include <string>

#include "metallic/language/syntax.hpp"
#include "metallic/meaning/run.hpp"
#include "metallic/oracles/descent.hpp"

// What the symbols of the language mean, said with the oracles alone.
namespace metallic::meaning {

using namespace language;

/// A number, or a word with its digits. A number may carry its code, to spare the conversion.
struct Datum {
  oracles::Number number = 0;
  std::optional<oracles::Digits> word{};
};

using Data = std::vector<Datum>;
/// Of each variable that has one.
using Valuation = std::vector<std::optional<Datum>>;

struct Interval {
  oracles::Number low = 0;
  std::optional<oracles::Number> high{};
};

/// Thrown for a value that is too dear to work out.
struct OutOfReach {};

class Meanings {
 public:
  explicit Meanings(std::int64_t p) : p_(p) {}

  /// Nothing where the function is undefined. `ranks` are none, or those of a placement.
  std::optional<Datum> apply(const Symbol& function, const Data& arguments, const Data& ranks = {}) const;
  bool holds(const Symbol& predicate, const Data& arguments, const Data& ranks) const;
  bool matches(const Pattern& pattern, const Datum& datum, const Valuation& values) const;
  oracles::Digits digits_of(const Datum& datum) const;

  /// Holds every number that a function of one argument maps to `image`, or that a predicate relates to it.
  Interval preimage(const Symbol& symbol, const oracles::Number& image, const Data& ranks) const;

  /// A tile is the number `node (p + 3) + sector`.
  Datum datum_of(const Local& local, const Value& value) const;
  /// Nothing if it is too large or too small for the type.
  std::optional<Value> value_of(const Local& local, const Datum& datum) const;

 private:
  std::optional<oracles::Descent> tree_of(const Symbol& symbol, const Data& ranks) const;
  std::optional<Datum> of_digits(const std::string& function, const Data& arguments) const;
  std::optional<Datum> of_tree(const Symbol& function, const Data& arguments, const Data& ranks) const;
  std::optional<Datum> of_tiles(const std::string& function, const Data& arguments) const;
  std::optional<Datum> of_operator(const std::string& function, const Data& arguments) const;
  std::optional<Datum> of_call(const Algorithm& algorithm, const Data& arguments) const;

  std::int64_t p_;
};

}  // namespace metallic::meaning
