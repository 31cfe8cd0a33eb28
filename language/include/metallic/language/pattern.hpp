#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::language {

/// A number, or q or a parameter plus a number. It may be no digit, and then nothing matches it.
struct DigitName {
  bool from_q;
  std::int64_t offset;
  /// The number of its variable.
  std::optional<std::size_t> parameter{};
};

struct DigitRange {
  DigitName low;
  DigitName high;
};

struct DigitClass {
  std::vector<DigitRange> ranges{};
  bool complemented = false;
};

/// A regular expression over digits as its positions: a match spells a path from a first to a last one.
struct Pattern {
  struct Position {
    DigitClass digits;
    std::vector<std::size_t> follow{};
    bool last = false;
  };

  std::string text{};
  std::vector<Position> positions{};
  std::vector<std::size_t> first{};
};

/// A fault at a byte of some text.
struct SyntaxFault : std::runtime_error {
  SyntaxFault(std::size_t where, const std::string& message) : std::runtime_error(message), offset(where) {}

  std::size_t offset;
};

/// Throws `SyntaxFault`, counting bytes from `origin`.
Pattern parse_pattern(std::string_view text, std::size_t origin,
                      const std::vector<std::string>& parameters = {});

}  // namespace metallic::language
