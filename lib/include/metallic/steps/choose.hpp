#pragma once

#include "metallic/system.hpp"

// A digit algorithm of the library is a scan whose step is a template over the digit type D.
// Machine integers run the step and solver terms prove it, so a step has no branches: it uses +, -,
// products with a literal, comparisons, &&, ||, ! and `choose`. States are small integers of type D.
// Throughout, q = p-2.
namespace metallic::steps {

/// Another digit type brings its own overload, found by argument-dependent lookup.
constexpr Digit choose(bool condition, Digit yes, Digit no) { return condition ? yes : no; }

template <class D, class Condition>
constexpr D one_if(const Condition& condition) {
  return choose(condition, D(1), D(0));
}

/// What a step that writes a digit gives back.
template <class D>
struct Written {
  D state;
  D digit;
};

}  // namespace metallic::steps
