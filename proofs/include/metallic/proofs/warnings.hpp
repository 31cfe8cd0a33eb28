#pragma once

#include "metallic/language/algorithm.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::proofs {

/// A sentence for each sign that the statement asks something other than was meant, with the likely spelling.
/// Plain text. Unless it `is_refuted`, its hypotheses are decided too, for two seconds at most.
std::vector<std::string> warnings_about(const Statement& statement, const Ranges& chosen = {Range{}},
                                        bool is_refuted = false);
/// The same for each `requires` and `ensures`.
std::vector<std::string> warnings_about(const language::Algorithm& algorithm,
                                        const Ranges& chosen = {Range{}});

}  // namespace metallic::proofs
