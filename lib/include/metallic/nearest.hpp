#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic {

/// The name that the fewest edits turn `typed` into, for "did you mean". `names` is not empty.
std::string nearest(std::string_view typed, const std::vector<std::string>& names);

}  // namespace metallic
