#pragma once

#include <string>
#include <string_view>

#include "metallic/kit/request.hpp"

// The usual ways in which a reply goes wrong. Each function gives a sentence or two, or nothing.
namespace metallic::kit {

/// For a line that is meant as the reply, but is not written as one.
std::string advice_on_spelling(const Request& request, std::string_view reply);

/// For a well-formed reply with a wrong value.
std::string advice_on_value(const Request& request, std::string_view reply);

}  // namespace metallic::kit
