#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "metallic/strip.hpp"
#include "metallic/tree.hpp"

// The spelling of values. Every parser throws `Error`, naming what it found and what it expected.
namespace metallic {

/// Strict decimal: `010` is ten, and there is no sign. `what` names the value in the error.
std::int64_t parse_integer(std::string_view text, std::string_view what);
System parse_system(std::string_view text);
/// Dotted digits, most significant first. Leading zeros, brackets and, for p <= 12, undotted digits are read
/// too.
Word parse_word(System system, std::string_view text);
Code parse_code(System system, std::string_view text);
Tree parse_tree(std::string_view text);
Tiling parse_tiling(std::string_view text);
/// `0` or `SECTOR:CODE`.
Tile parse_tile(System system, std::string_view text);
/// `0` or `SECTOR:STRIP:CODE`.
StripTile parse_strip_tile(System system, std::string_view text);

std::string to_string(const Word& word);
std::string to_string(const Code& code);
std::string to_string(Status status);
std::string to_string(Tree tree);
std::string to_string(const Tile& tile);
std::string to_string(const StripTile& tile);
/// Ranks joined by dots; `0` for the root.
std::string path_to_string(const Path& path);

/// Users' text for an error message: in quotes, cut short, and with unprintable bytes as \xNN.
std::string quote(std::string_view text);

}  // namespace metallic
