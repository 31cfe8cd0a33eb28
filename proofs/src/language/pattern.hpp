#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::proofs {

/// A number, or q plus a number.
struct DigitName {
  bool from_q;
  std::int64_t offset;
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
Pattern parse_pattern(std::string_view text, std::size_t origin);

}  // namespace metallic::proofs
