#pragma once

#include <optional>

#include "metallic/cases/case.hpp"
#include "metallic/cases/choices.hpp"
#include "metallic/cases/p_list.hpp"

namespace metallic::cases {

/// A case built from what breaks these algorithms: runs, near-forbidden words, the ends of levels and
/// of subtrees, pairs whose sum or difference is such a value, the ends of ranges, and p near powers
/// of two. Words have up to about `max_length` digits, and an index is at most that far from its lowest
/// value. Nothing if a range of the domain is empty at the drawn p. `p_list` is not empty.
std::optional<Case> generate(const Domain& domain, const PList& p_list, std::int64_t max_length,
                             Choices& choices);

}  // namespace metallic::cases
