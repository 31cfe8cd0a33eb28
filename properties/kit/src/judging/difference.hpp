#pragma once

#include <string>
#include <string_view>

#include "metallic/kit/request.hpp"

namespace metallic::kit {

/// A sentence or two on where a well-formed reply first differs from the expected one.
std::string first_difference(const Request& request, std::string_view reply);

/// A sentence on why the dotted digits are no code, or no word if patterns are allowed. Empty if they are
/// one.
std::string why_no_code(std::int64_t p, std::string_view dotted, bool allows_patterns = false);

}  // namespace metallic::kit
