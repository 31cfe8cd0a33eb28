#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace metallic {

/// For "did you mean": the first of the names that the fewest edits turn `typed` into, which is taken in
/// lower case and up to 100 bytes. `names` is not empty.
std::string nearest(std::string_view typed, const std::vector<std::string>& names);

}  // namespace metallic
