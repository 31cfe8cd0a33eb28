#pragma once

#include "metallic/system.hpp"

namespace metallic {

/// A digit type for the steps whose `choose` is arithmetic. On plain integers compilers turn it into
/// jumps, which carries of random digits mispredict about every other time.
struct Branchless {
  struct Condition {
    bool holds;
  };

  /* implicit */ constexpr Branchless(Digit digit) : value(digit) {}

  friend constexpr Branchless operator+(Branchless a, Branchless b) { return a.value + b.value; }
  friend constexpr Branchless operator-(Branchless a, Branchless b) { return a.value - b.value; }
  friend constexpr Branchless operator*(Branchless a, Branchless b) { return a.value * b.value; }
  friend constexpr Condition operator==(Branchless a, Branchless b) { return {a.value == b.value}; }
  friend constexpr Condition operator>=(Branchless a, Branchless b) { return {a.value >= b.value}; }
  friend constexpr Branchless choose(Condition condition, Branchless yes, Branchless no) {
    return no.value ^ ((yes.value ^ no.value) & -static_cast<Digit>(condition.holds));
  }

  Digit value;
};

}  // namespace metallic
