#pragma once

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

/// The value of the digits read so far from the high end, and of those digits without the last.
struct Prefix {
  Term value;
  Term before;
};

/// The lemma `prefix-value` shows that this keeps the value of the whole word, whatever the digits are.
inline Prefix prefix_step(const Term& q, const Prefix& prefix, const Term& digit) {
  return {q * prefix.value - prefix.before + digit, prefix.value};
}

/// The last argument has the value of the others together. It follows the difference with `prefix_step` and
/// gives up outside 0..`most`, so it never accepts wrongly; a lemma shows that it accepts often enough.
Scan total_scan(std::size_t arguments, int most);
Scan order_scan(unsigned signs);
Scan valid_scan();
/// For the symbols that have no definition, with the offsets of the vocabulary.
Scan scan_of_symbol(const std::string& name);

}  // namespace metallic::proofs
