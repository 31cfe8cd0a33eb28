#pragma once

#include <cstdint>
#include <span>

#include "metallic/placement.hpp"
#include "unchecked.hpp"

// Moving through a tree with one copy of the code, however many steps the move is made of.
namespace metallic {

/// The digits must be a code. It can grow by an increment and by a last digit without being moved.
inline Code roomy_code(System system, std::span<const Digit> digits) {
  Digits copy;
  copy.reserve(digits.size() + 2);
  copy.assign(digits.begin(), digits.end());
  return Unchecked::code(system, std::move(copy));
}

inline Code roomy_copy(const Code& code) { return roomy_code(code.system(), code.digits()); }

/// A son of node u+1, which must have that rank. u may be 0.
Code son_of_next(const PlacedTree& tree, Code u, std::int64_t rank);

}  // namespace metallic
