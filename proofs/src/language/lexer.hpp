#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::proofs {

struct Token {
  enum class Kind { name, number, pattern, sign, end };

  Kind kind;
  /// As written; for a pattern, what stands between the quotes.
  std::string text;
  /// What keywords and signs are compared with: a name in lower case, a sign in its usual spelling.
  std::string folded;
  std::size_t offset;
};

/// The last token is the end. Both throw `SyntaxFault`.
std::vector<Token> tokens_of(std::string_view text);
std::int64_t literal_of(std::string_view decimal, std::size_t offset);

/// Such as `line 2, column 7`.
std::string position_of(std::string_view text, std::size_t offset);

}  // namespace metallic::proofs
