#pragma once

#include <string_view>

#include "metallic/number.hpp"

namespace metallic {

/// Strict decimal of any size: `010` is ten, and there is no sign. Throws `Error` otherwise.
Number parse_number(std::string_view text);

}  // namespace metallic
