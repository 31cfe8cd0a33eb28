#pragma once

#include "metallic/proofs/lemma.hpp"

namespace metallic::proofs {

/// The sizes of levels and trees, from the rewriting rules.
void add_sequence_lemmas(Lemmas& lemmas);
/// The values of particular words.
void add_identity_lemmas(Lemmas& lemmas);
/// Every number has one code, and codes are ordered like numbers.
void add_code_lemmas(Lemmas& lemmas);
/// Sums, congruences and multiples of q, read from the high end.
void add_arithmetic_lemmas(Lemmas& lemmas);
/// What justifies the automata of the formula language.
void add_foundation_lemmas(Lemmas& lemmas);
/// The library's operations, from the steps that run.
void add_operation_lemmas(Lemmas& lemmas);
/// The paper's algorithms.
void add_subtree_lemmas(Lemmas& lemmas);

}  // namespace metallic::proofs
