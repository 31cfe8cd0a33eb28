#pragma once

#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

Scan order_scan(unsigned signs);
Scan valid_scan();
/// For the symbols that have no definition, with the offsets of the vocabulary.
Scan scan_of_symbol(const std::string& name);

}  // namespace metallic::proofs
