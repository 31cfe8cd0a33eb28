#include "strings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace metallic::reports {
namespace {

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80; }

/// UTF-8 sorts as its code points do, so ranges can be tested on the bytes.
bool is_control(std::string_view character) {
  const auto within = [&](std::string_view first, std::string_view last) {
    return first <= character && character <= last;
  };
  const auto around_2000 = [&](char middle, char first, char last) {
    return within(std::string{'\xe2', middle, first}, std::string{'\xe2', middle, last});
  };
  return character < " " || within("\x7f", "\xc2\x9f") || around_2000('\x80', '\xa8', '\xae') ||
         around_2000('\x81', '\xa6', '\xa9') || within("\xef\xbf\xbe", "\xef\xbf\xbf");
}

std::string with_escapes(std::string_view text, bool escape_controls) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    if (length == 0 || (escape_controls && is_control(character))) {
      for (const char byte : character) result += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    } else {
      result += character;
    }
    text.remove_prefix(character.size());
  }
  return result;
}

}  // namespace

std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (text.size() < length || !std::all_of(text.begin() + 1, text.begin() + length, is_continuation))
    return 0;
  const auto second = static_cast<unsigned char>(text[1]);
  const bool overlong = (lead == 0xe0 && second < 0xa0) || (lead == 0xf0 && second < 0x90);
  const bool no_character = (lead == 0xed && second >= 0xa0) || (lead == 0xf4 && second >= 0x90);
  return overlong || no_character ? 0 : length;
}

std::string valid_utf8(std::string_view text) { return with_escapes(text, false); }

std::string printable(std::string_view text) { return with_escapes(text, true); }

std::string shown(std::string_view text, std::size_t most) {
  constexpr std::string_view kGap = "...";
  if (text.size() <= most) return printable(text);
  const std::size_t kept = most - std::min(most, kGap.size());
  std::size_t head = kept - kept / 2;
  std::size_t tail = text.size() - kept / 2;
  while (head > 0 && is_continuation(text[head])) --head;
  while (tail < text.size() && is_continuation(text[tail])) ++tail;
  // The dots of a code would run into the gap.
  if (head > 0 && text[head - 1] == '.') --head;
  if (tail < text.size() && text[tail] == '.') ++tail;
  return printable(text.substr(0, head)).append(kGap) + printable(text.substr(tail));
}

std::string without_tabs(std::string_view line) {
  constexpr std::size_t kStop = 4;
  std::string text;
  for (const char c : line) text.append(c == '\t' ? kStop - text.size() % kStop : 1, c == '\t' ? ' ' : c);
  return text;
}

std::string shown_lines(std::string_view text) {
  Lines lines = lines_of(text);
  for (std::string& line : lines) line = shown(line);
  return joined(lines, "\n");
}

Lines lines_of(std::string_view text) {
  Lines lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::string joined(const Lines& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
  return text;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  std::string digits = std::to_string(count);
  for (std::size_t place = digits.size(); place > 3;) digits.insert(place -= 3, ",");
  return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

}  // namespace metallic::reports
