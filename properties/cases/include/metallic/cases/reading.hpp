#pragma once

#include <span>
#include <string_view>

#include "metallic/cases/operations.hpp"

namespace metallic::cases {

/// The case that the words of a request spell, from p on, in any spelling that `metallic eval` accepts. A
/// tree with another placement adds the variables of `with_trees` where the domain lacks them. Throws `Error`
/// for a bad word, or one outside the domain.
Case read_case(const Operation& operation, std::span<const std::string_view> words);

}  // namespace metallic::cases
