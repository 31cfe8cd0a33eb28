#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/number.hpp"

namespace metallic::language {

struct Token {
  enum class Kind { name, number, pattern, sign, end };

  Kind kind;
  /// As written; for a pattern, what stands between the quotes.
  std::string text;
  /// What keywords and signs are compared with: a name in lower case, a sign in its usual spelling.
  std::string folded;
  std::size_t offset;
  std::size_t end;
};

/// The last token is the end. In a file, `-- ` opens a comment too. Both throw `SyntaxFault`.
std::vector<Token> tokens_of(std::string_view text, std::size_t most, bool in_file = false);
/// Such as `12` or `1e6`.
Number literal_of(std::string_view written, std::size_t offset);

/// Throws `SyntaxFault` past the limit for a literal.
Number power_of(const Number& base, const Number& exponent, std::size_t offset);
void check_size(const Number& literal, std::size_t offset);

bool is_in_name(char byte);

/// Both count from 1, and columns count characters.
struct Position {
  std::ptrdiff_t line;
  std::ptrdiff_t column;
};

Position position_of(std::string_view text, std::size_t offset);

}  // namespace metallic::language
