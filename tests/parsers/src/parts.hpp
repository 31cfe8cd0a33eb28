#pragma once

#include <optional>
#include <string>

#include "metallic/error.hpp"

namespace metallic::parsers {

/// `P VALUE`: as a word, a code, a tile and a strip tile, the value survives printing and parsing.
bool try_value(const std::string& bytes);
/// A reply is one line.
bool try_request(const std::string& bytes);
/// The list is increasing, within its limit, and survives printing and parsing.
bool try_p_list(const std::string& bytes);
/// The library gives the oracles' reply to each line as it is sent, and to a lone line as it was typed.
bool try_corpus(const std::string& bytes);
bool try_formula(const std::string& bytes);
/// Within small limits, the verdict is never `error`.
bool try_decision(const std::string& bytes);
/// Its algorithms run and have conditions, within small limits, and its claims stand alone.
bool try_file(const std::string& bytes);
/// Every format renders, and the JSON survives reading and writing.
bool try_result(const std::string& bytes);
/// No line holds a line end or starts with a byte-order mark.
bool try_lines(const std::string& bytes);

/// Throws `std::logic_error`, which no parser takes for bad input.
void require(bool holds, const std::string& promise);
void require_one_line(const std::string& text);

/// What `parse` returns, or nothing if it refuses in one line.
template <class Parse>
auto unless_refused(Parse parse) -> std::optional<decltype(parse())> {
  try {
    return parse();
  } catch (const Error& error) {
    require_one_line(error.what());
    return {};
  }
}

}  // namespace metallic::parsers
