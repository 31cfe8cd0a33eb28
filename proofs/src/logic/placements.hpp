#pragma once

#include "guards/atom.hpp"
#include "metallic/proofs/language.hpp"

// The trees whose black son has any rank. Nothing here is taken on trust: the lemmas `placed-white-tree` and
// `placed-black-tree` derive it from the rewriting rules.
namespace metallic::proofs {

inline constexpr const char* kRanksInRange = "1 <= i <= p - 3 and 1 <= j <= p - 2";

/// Of the black son, counting from 1, as forms in the constants.
struct Ranks {
  Linear under_black;
  Linear under_white;

  Cube in_range() const;
};

/// Of a symbol of trees: a formula in x and y, with the ranks as its parameters.
std::string placed_definition(const Symbol& symbol);
/// The relations that it uses.
Scans placed_scans(const Symbol& symbol, const Ranks& ranks);

}  // namespace metallic::proofs
