#include "lexer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "metallic/language/limits.hpp"
#include "metallic/language/pattern.hpp"
#include "metallic/text.hpp"

namespace metallic::language {
namespace {

struct Spelling {
  std::string_view written;
  std::string_view meaning;
};

/// Longer ones first.
const std::vector<Spelling> kSigns{
    {"<->", "<->"},  {"<>", "!="},    {"/=", "!="}, {"**", "^"},  {"<=>", "<->"}, {"->", "->"}, {"=>", "->"},
    {"<=", "<="},    {">=", ">="},    {"!=", "!="}, {"==", "="},  {":=", ":="},   {"<", "<"},   {">", ">"},
    {"=", "="},      {"+", "+"},      {"-", "-"},   {"*", "*"},   {"(", "("},     {")", ")"},   {",", ","},
    {":", ":"},      {";", ";"},      {"≤", "<="},  {"≥", ">="},  {"≠", "!="},    {"→", "->"},  {"↔", "<->"},
    {"∀", "forall"}, {"∃", "exists"}, {"¬", "not"}, {"∧", "and"}, {"∨", "or"},    {"−", "-"},   {"&&", "and"},
    {"||", "or"},    {"&", "and"},    {"|", "or"},  {"!", "not"}, {"~", "not"},   {"×", "*"},   {"·", "*"},
    {"–", "-"},      {"⇒", "->"},     {"⇔", "<->"}, {"/", "/"},   {"%", "%"},     {"^", "^"},   {"[", "["},
    {"]", "]"},      {"{", "{"},      {"}", "}"},   {"..", ".."}};

struct Quotes {
  std::string_view opening;
  std::string_view closing;
};

const std::vector<Quotes> kQuotes{{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"”", "”"},
                                  {"‘", "’"},   {"’", "’"}, {"„", "“"}};

bool is_decimal(char byte) { return byte >= '0' && byte <= '9'; }
bool is_upper(char byte) { return byte >= 'A' && byte <= 'Z'; }
bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::size_t skip_blanks(std::string_view text, std::size_t at, bool in_file) {
  while (at < text.size()) {
    if (text[at] == '#' || (in_file && text.substr(at).starts_with("-- "))) {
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
    if (number && at + 1 < text.size() && (text[at] == 'e' || text[at] == 'E') && is_decimal(text[at + 1]))
      at = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
    const std::string written(text.substr(begin, at - begin));
    std::string folded = written;
    for (char& byte : folded) byte = is_upper(byte) ? static_cast<char>(byte - 'A' + 'a') : byte;
    return {number ? Token::Kind::number : Token::Kind::name, written, folded, begin, at};
  }
  for (const Quotes& quotes : kQuotes) {
    if (!text.substr(at).starts_with(quotes.opening)) continue;
    const std::size_t first = at + quotes.opening.size();
    for (at = first; !text.substr(at).starts_with(quotes.closing); ++at) {
      if (at == text.size() || text[at] == '\n') throw SyntaxFault(begin, "this quote is never closed");
    }
    const std::string inside(text.substr(first, at - first));
    at += quotes.closing.size();
    return {Token::Kind::pattern, inside, "", begin, at};
  }
  for (const Spelling& sign : kSigns) {
    if (!text.substr(at).starts_with(sign.written)) continue;
    at += sign.written.size();
    return {Token::Kind::sign, std::string(sign.written), std::string(sign.meaning), begin, at};
  }
  for (++at; at < text.size() && continues_character(text[at]);) ++at;
  throw SyntaxFault(begin, "unexpected character " + quote(text.substr(begin, at - begin)));
}

[[noreturn]] void refuse_literal(std::size_t offset) {
  throw SyntaxFault(offset,
                    fmt::format("this is past the limit of {} digits for a literal", kMaxLiteralDigits));
}

}  // namespace

bool is_in_name(char byte) {
  return is_decimal(byte) || is_upper(byte) || (byte >= 'a' && byte <= 'z') || byte == '_';
}

std::vector<Token> tokens_of(std::string_view text, std::size_t most, bool in_file) {
  std::vector<Token> tokens;
  std::size_t end = 0;
  for (std::size_t at = skip_blanks(text, 0, in_file); at < text.size();
       at = skip_blanks(text, at, in_file)) {
    if (tokens.size() == most) throw SyntaxFault(at, fmt::format("past the limit of {} symbols", most));
    tokens.push_back(next_token(text, at));
    end = at;
  }
  tokens.push_back({Token::Kind::end, "", "", end, end});
  return tokens;
}

void check_size(const Number& literal, std::size_t offset) {
  if (mpz_sizeinbase(literal.backend().data(), 10) > kMaxLiteralDigits + 1) refuse_literal(offset);
}

Number power_of(const Number& base, const Number& exponent, std::size_t offset) {
  if (exponent < 0) throw SyntaxFault(offset, "an exponent must not be negative");
  if (exponent * mpz_sizeinbase(base.backend().data(), 2) > 8 * kMaxLiteralDigits) refuse_literal(offset);
  Number power = pow(base, exponent.convert_to<unsigned>());
  check_size(power, offset);
  return power;
}

Number literal_of(std::string_view written, std::size_t offset) {
  const std::size_t mark = std::min(written.find_first_of("eE"), written.size());
  if (mark > kMaxLiteralDigits) refuse_literal(offset);
  Number value;
  // Boost would read a leading 0 as octal.
  mpz_set_str(value.backend().data(), std::string(written.substr(0, mark)).c_str(), 10);
  if (mark == written.size()) return value;
  return value * power_of(10, literal_of(written.substr(mark + 1), offset), offset);
}

Position position_of(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  return {std::count(before.begin(), before.end(), '\n') + 1,
          std::ssize(line) - std::count_if(line.begin(), line.end(), continues_character) + 1};
}

}  // namespace metallic::language
