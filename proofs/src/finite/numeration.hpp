#pragma once

#include "metallic/number.hpp"

namespace metallic::proofs::finite {

/// The codes of one p, or base 2, in which plain arithmetic has far smaller automata.
class Numeration {
 public:
  static Numeration of_p(std::int64_t p) { return {p - 2, true}; }
  static Numeration binary() { return {2, false}; }

  std::int64_t q() const { return q_; }
  std::size_t radix() const { return static_cast<std::size_t>(q_); }
  bool is_metallic() const { return is_metallic_; }

  /// Of the places below `count`.
  std::vector<Number> weights(std::size_t count) const;
  /// Low end first.
  Digits digits_of(const Number& number) const;

 private:
  Numeration(std::int64_t q, bool is_metallic) : q_(q), is_metallic_(is_metallic) {}

  std::int64_t q_;
  bool is_metallic_;
};

}  // namespace metallic::proofs::finite
