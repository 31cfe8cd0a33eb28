#include <algorithm>
#include <optional>

#include "metallic/error.hpp"
#include "metallic/limits.hpp"
#include "metallic/text.hpp"
#include "numeral.hpp"
#include "split.hpp"

namespace metallic {
namespace {

/// Up to here every digit is one character, so the dots can be left out.
constexpr std::int64_t kLargestUndottedP = 12;

std::string dotted_hint(System system, std::string_view word) {
  constexpr std::size_t kLongestHint = 40;
  if (!is_decimal(word) || word.size() > kLongestHint) return "";
  std::string dotted;
  for (const char digit : word) dotted += std::string(dotted.empty() ? "" : ".") + digit;
  return "; at p = " + std::to_string(system.p()) + " digits need dots, as in " + dotted;
}

Digit parse_digit(System system, std::string_view digit, std::string_view word) {
  if (!is_decimal(digit))
    throw Error(quote(word) + " is not a word: write decimal digits joined by dots, as in 1.0.2");
  const auto value = small_value(digit);
  if (value && *value <= system.d()) return *value;
  throw Error("digit " + quote(digit) + " is out of range: p = " + std::to_string(system.p()) +
              " has digits 0 to " + std::to_string(system.d()) +
              (system.p() > kLargestUndottedP ? dotted_hint(system, word) : ""));
}

std::string_view without_brackets(std::string_view text) {
  const bool bracketed = text.size() >= 2 && text.front() == '[' && text.back() == ']';
  return bracketed ? text.substr(1, text.size() - 2) : text;
}

/// The `count` fields of a tile, or none for the central tile.
std::vector<std::string_view> tile_fields(std::string_view text, std::size_t count, const std::string& form) {
  const std::string_view bare = without_brackets(text);
  if (is_decimal(bare) && small_value(bare) == 0) return {};
  if (static_cast<std::size_t>(std::count(text.begin(), text.end(), ':')) + 1 != count) {
    throw Error(quote(text) + " is not a tile: write " + form + ", or 0 for the central tile");
  }
  std::vector<std::string_view> fields;
  for_each_piece(bare, ':', [&](std::string_view field) { fields.push_back(field); });
  return fields;
}

}  // namespace

std::int64_t parse_integer(std::string_view text, std::string_view what) {
  const auto numeral = read_numeral(text);
  if (!numeral)
    throw Error(std::string(what) + " must be a decimal number without a sign, not " + quote(text));
  const auto value = numeral->small_value();
  if (!value) throw Error(std::string(what) + " is too large: " + quote(text));
  return *value;
}

System parse_system(std::string_view text) {
  const auto numeral = read_numeral(text);
  if (numeral && !numeral->small_value()) throw Error("p must be between 5 and 10^18, not " + quote(text));
  return System(parse_integer(text, "p"));
}

Word parse_word(System system, std::string_view text) {
  const std::string_view word = without_brackets(text);
  const auto dots = static_cast<std::size_t>(std::count(word.begin(), word.end(), '.'));
  const bool undotted = system.p() <= kLargestUndottedP && dots == 0 && !word.empty();
  const std::size_t length = undotted ? word.size() : dots + 1;
  if (length > kMaxDigits)
    throw Error("the word is beyond the limit of " + std::to_string(kMaxDigits) + " digits");

  Digits digits(length);
  auto place = digits.rbegin();
  const auto read = [&](std::string_view digit) { *place++ = parse_digit(system, digit, word); };
  if (undotted) {
    for (std::size_t i = 0; i < length; ++i) read(word.substr(i, 1));
  } else {
    for_each_piece(word, '.', read);
  }
  return {system, std::move(digits)};
}

Code parse_code(System system, std::string_view text) { return Code(parse_word(system, text)); }

Tree parse_tree(std::string_view text) {
  const std::string name = lower_case(text);
  if (name == "white") return Tree::white;
  if (name == "black") return Tree::black;
  throw Error("the tree must be white or black, not " + quote(text));
}

Tiling parse_tiling(std::string_view text) {
  const std::int64_t q = is_decimal(text) ? small_value(text).value_or(0) : 0;
  if (q != 3 && q != 4) throw Error("Q must be 4 for {p,4} or 3 for {p+2,3}, not " + quote(text));
  return static_cast<Tiling>(q);
}

Tile parse_tile(System system, std::string_view text) {
  const auto fields = tile_fields(text, 2, "SECTOR:CODE");
  if (fields.empty()) return Tile::central(system);
  return {parse_integer(fields[0], "the sector"), parse_code(system, fields[1])};
}

StripTile parse_strip_tile(System system, std::string_view text) {
  const auto fields = tile_fields(text, 3, "SECTOR:STRIP:CODE");
  if (fields.empty()) return to_strip(Tile::central(system));
  // A strip has the same sectors, and the same lack of a node 0, as a tile.
  const Tile checked(parse_integer(fields[0], "the sector"), parse_code(system, fields[2]));
  return {checked.sector(), static_cast<std::size_t>(parse_integer(fields[1], "the strip")), checked.code()};
}

}  // namespace metallic
