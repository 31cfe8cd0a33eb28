#include "language/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "language/pattern.hpp"
#include "metallic/proofs/limits.hpp"
#include "metallic/text.hpp"

namespace metallic::proofs {
namespace {

struct Spelling {
  std::string_view written;
  std::string_view meaning;
};

/// Longer ones first.
const std::vector<Spelling> kSigns{{"<->", "<->"},  {"<=>", "<->"},  {"->", "->"}, {"=>", "->"}, {"<=", "<="},
                                   {">=", ">="},    {"!=", "!="},    {"==", "="},  {":=", ":="}, {"<", "<"},
                                   {">", ">"},      {"=", "="},      {"+", "+"},   {"-", "-"},   {"*", "*"},
                                   {"(", "("},      {")", ")"},      {",", ","},   {":", ":"},   {";", ";"},
                                   {"≤", "<="},     {"≥", ">="},     {"≠", "!="},  {"→", "->"},  {"↔", "<->"},
                                   {"∀", "forall"}, {"∃", "exists"}, {"¬", "not"}, {"∧", "and"}, {"∨", "or"},
                                   {"−", "-"}};

bool is_decimal(char byte) { return byte >= '0' && byte <= '9'; }
bool is_upper(char byte) { return byte >= 'A' && byte <= 'Z'; }
bool is_in_name(char byte) {
  return is_decimal(byte) || is_upper(byte) || (byte >= 'a' && byte <= 'z') || byte == '_';
}
bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::size_t skip_blanks(std::string_view text, std::size_t at) {
  while (at < text.size()) {
    if (text[at] == '#') {
      at = std::min(text.find_first_of("\r\n", at), text.size());
    } else if (text.substr(at).starts_with("\u00A0")) {
      at += 2;
    } else if (std::string_view(" \t\r\n\f").find(text[at]) != std::string_view::npos) {
      ++at;
    } else {
      break;
    }
  }
  return at;
}

/// Reads the token at `at` and moves past it.
Token next_token(std::string_view text, std::size_t& at) {
  const std::size_t begin = at;
  if (is_in_name(text[at])) {
    const bool number = is_decimal(text[at]);
    while (at < text.size() && (number ? is_decimal(text[at]) : is_in_name(text[at]))) ++at;
    const std::string written(text.substr(begin, at - begin));
    std::string folded = written;
    for (char& byte : folded) byte = is_upper(byte) ? static_cast<char>(byte - 'A' + 'a') : byte;
    return {number ? Token::Kind::number : Token::Kind::name, written, folded, begin};
  }
  if (text[at] == '"' || text[at] == '\'') {
    at = text.find_first_of(std::string{text[begin], '\n'}, begin + 1);
    if (at == std::string_view::npos || text[at] == '\n')
      throw SyntaxFault(begin, "this quote is never closed");
    return {Token::Kind::pattern, std::string(text.substr(begin + 1, at++ - begin - 1)), "", begin};
  }
  for (const Spelling& sign : kSigns) {
    if (!text.substr(at).starts_with(sign.written)) continue;
    at += sign.written.size();
    return {Token::Kind::sign, std::string(sign.written), std::string(sign.meaning), begin};
  }
  for (++at; at < text.size() && continues_character(text[at]);) ++at;
  throw SyntaxFault(begin, "unexpected character " + quote(text.substr(begin, at - begin)));
}

}  // namespace

std::vector<Token> tokens_of(std::string_view text) {
  std::vector<Token> tokens;
  std::size_t end = 0;
  for (std::size_t at = skip_blanks(text, 0); at < text.size(); at = skip_blanks(text, at)) {
    if (tokens.size() == kMaxSymbols)
      throw SyntaxFault(at, fmt::format("past the limit of {} symbols", kMaxSymbols));
    tokens.push_back(next_token(text, at));
    end = at;
  }
  tokens.push_back({Token::Kind::end, "", "", end});
  return tokens;
}

std::int64_t literal_of(std::string_view decimal, std::size_t offset) {
  std::int64_t value = 0;
  for (const char byte : decimal) {
    value = 10 * value + (byte - '0');
    if (value > kMaxLiteral) {
      throw SyntaxFault(offset,
                        fmt::format("{} is past the limit of {} for a literal", quote(decimal), kMaxLiteral));
    }
  }
  return value;
}

std::string position_of(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return fmt::format("line {}, column {}", std::count(before.begin(), before.end(), '\n') + 1,
                     std::ssize(line) - std::count_if(line.begin(), line.end(), continues_character) + 1);
}

}  // namespace metallic::proofs
