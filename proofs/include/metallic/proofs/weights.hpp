#pragma once

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

/// Two consecutive terms of a sequence with the metallic recurrence, such as m_(k-1) and m_k.
/// By default q and both terms are variables, which stands for every p and every k.
struct Weights {
  Term q = variable("q");
  Term before = variable("m_before");
  Term here = variable("m");

  /// m_(-1) and m_0.
  static Weights first() { return {.before = 0, .here = 1}; }

  Term after() const { return q * here - before; }
  Weights next() const { return {q, here, after()}; }
  Term c() const { return q - 2; }
  Term d() const { return q - 1; }

  /// True of m_(k-1) and m_k for every k >= 0, by the lemma `weights-grow`.
  Condition grow() const { return q >= 3 && before >= 0 && here > d() * before; }
};

}  // namespace metallic::proofs
