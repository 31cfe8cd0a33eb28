#pragma once

#include <vector>

#include "metallic/language/syntax.hpp"

namespace metallic::language {

/// Whether it is `top` or `length` of something.
bool is_end_of_table(const Summand& summand);

/// Which of the `candidates` the formula uses only as places: with a literal added, as the place of `digit`
/// or `weight`, or compared with a literal, another place or the end of a table.
std::vector<bool> places_among(std::vector<bool> candidates, const Formula& formula);

}  // namespace metallic::language
