#pragma once

#include <set>

#include "metallic/proofs/warnings.hpp"

namespace metallic::proofs {

using Warnings = std::vector<std::string>;

/// Patterns with dots between their digits, and digits and ranks that no chosen p has.
void warn_of_digits(const Statement& statement, const Ranges& chosen, Warnings& warnings);
/// A free `c` or `d` where a digit would stand.
void warn_of_letters(const Statement& statement, Warnings& warnings);
void warn_of_hypotheses(const Statement& statement, const Ranges& chosen, Warnings& warnings);

/// Those that occur in its terms and that it does not bind.
std::set<std::size_t> free_variables(const Formula& formula);
/// Whether it is proved, within the time that is left for warnings, that no chosen p has a case that
/// satisfies the formula.
bool is_never_met(const Statement& statement, const Formula& formula, const Ranges& chosen);

}  // namespace metallic::proofs
