#pragma once

#include <string>
#include <string_view>
#include <vector>

// The line protocol of `metallic eval`.
namespace metallic {

/// The first 64 words of a line, without any `#` comment. None for a line that gets no reply.
std::vector<std::string_view> request_words(std::string_view line);

/// The library's reply to one request, such as `add 7 4.0.4 1.3`. Throws `Error` for a bad request.
std::string answer(std::string_view request);

/// One line an operation, such as `add P A B`.
std::vector<std::string> request_forms();

}  // namespace metallic
