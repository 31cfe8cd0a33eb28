#pragma once

#include <map>
#include <set>
#include <vector>

#include "metallic/number.hpp"

// Z3 searches for the solutions of 1000003 x = 999983 y + 1 one by one, where Euclid's algorithm takes a few
// steps. So equations are solved before Z3 sees them.
namespace metallic::proofs {

/// Over numbered unknowns, which are any integers.
struct Affine {
  /// None is 0.
  std::map<std::size_t, Number> factors{};
  Number constant = 0;

  static Affine of(std::size_t unknown) { return {{{unknown, 1}}}; }
  void add(const Number& factor, const Affine& other);
};

/// A form to put for each of the `bound` unknowns, all at once. Whatever the other unknowns are, the forms
/// still take every value that makes all the `equations` 0, and most equations then hold by themselves.
std::map<std::size_t, Affine> parametrization(std::set<std::size_t> bound, std::vector<Affine> equations);

}  // namespace metallic::proofs
