#pragma once

#include "automata/arithmetic.hpp"
#include "logic/core.hpp"
#include "logic/placements.hpp"

namespace metallic::proofs {

/// Of two codes: the sign of their difference is one of `signs`.
Primitive order_primitive(unsigned signs);
Primitive linear_primitive(const LinearRelation& relation);
Primitive congruence_primitive(const Congruence& congruence);
Primitive literal_primitive(std::int64_t number);
/// Of nothing: the constants satisfy the atom.
Primitive bound_primitive(const Atom& atom);
Primitive symbol_primitive(const Symbol& symbol);
Primitive placed_primitive(const Symbol& symbol, const Ranks& ranks);
Primitive pattern_primitive(const std::shared_ptr<const Pattern>& pattern);
Primitive relation_primitive(const std::shared_ptr<const Relations::Entry>& relation);

/// The words without d c* d.
Automaton valid_codes();

}  // namespace metallic::proofs
