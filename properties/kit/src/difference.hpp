#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "metallic/kit/request.hpp"

namespace metallic::kit {

/// The pieces between any of the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// A sentence or two on where a well-formed reply first differs from the expected one.
std::string first_difference(const Request& request, std::string_view reply);

}  // namespace metallic::kit
