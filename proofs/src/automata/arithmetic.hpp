#pragma once

#include "automata/automaton.hpp"

// The automata of linear relations between the values of tracks. Their forms have a factor for each track.
namespace metallic::proofs {

/// The value of the digits read so far from the high end, and of those digits without the last.
template <class Int>
struct Prefix {
  Int value;
  Int before;
};

/// The lemma `prefix-value` shows that this keeps the value of the whole word, whatever the digits are.
template <class Int>
Prefix<Int> prefix_step(const Int& q, const Prefix<Int>& prefix, const Int& digit) {
  return {q * prefix.value - prefix.before + digit, prefix.value};
}

/// Whether a form is positive however its words go on, if what is still to come cannot take away `margin`
/// times the weight of the last place read. The lemma `linear-relation` shows it.
template <class Int>
auto outweighs(const Prefix<Int>& prefix, const Int& margin) {
  return prefix.value >= margin && 2 * (prefix.value - margin) >= prefix.before;
}

/// The sign of the form is one of `signs`. The automaton is right where each parameter of the form is below
/// 2q.
struct LinearRelation {
  Linear form;
  /// For each track: whether it may hold any word, and not only a code.
  std::vector<bool> is_word;
  unsigned signs;
};

/// The form is a multiple of the modulus.
struct Congruence {
  Linear form;
  std::size_t tracks;
  std::int64_t modulus;
};

Automaton automaton_of(const LinearRelation& relation);
Automaton automaton_of(const Congruence& congruence);

}  // namespace metallic::proofs
