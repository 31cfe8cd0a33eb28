#pragma once

#include "logic/core.hpp"

namespace metallic::proofs {

/// Of two codes: the sign of their difference is one of `signs`.
Primitive order_primitive(unsigned signs);
/// Of three codes: the first two add up to the third.
Primitive sum_primitive();
Primitive literal_primitive(std::int64_t number);
Primitive q_primitive();
/// Of nothing: `factor q + constant >= 0`.
Primitive bound_on_q_primitive(std::int64_t factor, std::int64_t constant);
Primitive symbol_primitive(const Symbol& symbol);
Primitive pattern_primitive(const std::shared_ptr<const Pattern>& pattern);
Primitive relation_primitive(const std::shared_ptr<const Relations::Entry>& relation);

/// The words without d c* d.
Automaton valid_codes();

}  // namespace metallic::proofs
