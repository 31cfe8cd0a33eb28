#include "escape.hpp"

#include <fmt/format.h>

#include "strings.hpp"

namespace metallic::reports {
namespace {

std::string latex_character(char c) {
  const auto byte = static_cast<unsigned char>(c);
  if (byte > '~') return fmt::format("\\texttt{{\\char92{{}}x{:02x}}}", byte);
  // The typewriter font has all of ASCII, with the grave accent at 18.
  if (c == '`') return "\\texttt{\\char18}";
  if (std::string_view("\\\"<>|^~$_{}").find(c) != std::string_view::npos)
    return fmt::format("\\texttt{{\\char{}}}", byte);
  if (c == '#' || c == '%' || c == '&') return {'\\', c};
  // Braces keep these from a ligature, and from a preceding \\ or \item.
  if (c == '-' || c == '[' || c == ']' || c == '*') return {'{', c, '}'};
  return {c};
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    switch (c) {
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '&':
        escaped += "&amp;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        escaped += c;
    }
  }
  return escaped;
}

std::string escape_xml_lines(std::string_view text) {
  Lines lines = lines_of(text);
  for (std::string& line : lines) line = escape_xml(line);
  return joined(lines, "\n");
}

std::string escape_markdown(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (std::string_view("\\`*_[]<>&|~$#").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string escape_latex(std::string_view text) {
  constexpr std::size_t kLongestUnbroken = 20;
  std::string escaped;
  std::size_t unbroken = 0;
  for (const char c : printable(text)) {
    unbroken = c == ' ' ? 0 : unbroken + 1;
    // The % ends the line of the file as well, of which TeX reads only so much.
    if (unbroken > kLongestUnbroken && unbroken % 4 == 0) escaped += "\\allowbreak%\n{}";
    escaped += latex_character(c);
    if (c == '/') {
      escaped += "\\allowbreak{}";
      unbroken = 0;
    }
  }
  return escaped;
}

}  // namespace metallic::reports
