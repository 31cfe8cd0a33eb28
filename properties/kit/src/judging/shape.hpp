#pragma once

#include <string_view>
#include <vector>

#include "metallic/kit/request.hpp"

// The look of a reply, whatever its value.
namespace metallic::kit {

using Fields = std::vector<std::string_view>;

/// The pieces between any of the separators, empty ones included.
Fields split(std::string_view text, std::string_view separators);

std::string_view name_of(cases::Sort sort);

/// That of the whole reply: `unknown` unless the operation has exactly one result.
cases::Sort sort_of_reply(const cases::Operation& operation);

/// Decimal digits after an optional minus sign. A sign is a wrong value, not a wrong shape.
bool is_integer(std::string_view text);

/// A word of the right make for each result.
bool has_shape_of_reply(const cases::Operation& operation, std::string_view reply);

/// Whether a number, a code or a digit in the reply starts with a 0 that it does not need.
bool has_leading_zeros(std::string_view reply);

}  // namespace metallic::kit
