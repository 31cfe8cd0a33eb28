#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::reports {

using Lines = std::vector<std::string>;

/// The most characters of one value that a format for people shows.
inline constexpr std::size_t kMostShown = 160;

/// The length of the UTF-8 character that starts `text`; 0 if the bytes are none.
std::size_t character_length(std::string_view text);
/// Bytes that are no UTF-8 become \xNN.
std::string valid_utf8(std::string_view text);
/// So do control characters, line ends included, and those that change the direction of writing.
std::string printable(std::string_view text);
/// `printable`, with `...` for the middle of a text of more than `most` bytes.
std::string shown(std::string_view text, std::size_t most = kMostShown);

/// Tabs become spaces, with a stop at every fourth column.
std::string without_tabs(std::string_view line);

/// `shown` for each line.
std::string shown_lines(std::string_view text);

/// Splits at line ends, and drops the last line if it is empty.
Lines lines_of(std::string_view text);
std::string joined(const Lines& parts, std::string_view separator);
/// Such as `1 claim` and `12,000 claims`.
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace metallic::reports
