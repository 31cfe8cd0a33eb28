#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace metallic {

/// For "did you mean": the first of the names that the fewest edits turn `typed` into, which is taken in
/// lower case and up to 100 bytes. `names` is not empty.
std::string nearest(std::string_view typed, const std::vector<std::string>& names);

/// The name that `typed` is a slip for, if any: one that it begins, or is about one edit in three letters
/// away from. Case and punctuation do not count, and the digits must be the same: `table-4` is no slip for
/// `table-1`.
std::optional<std::string> close_name(std::string_view typed, const std::vector<std::string>& names);

/// `; did you mean NAME?` to end a message with, or `otherwise` if no name is close.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names,
                         std::string_view otherwise = "");

}  // namespace metallic
