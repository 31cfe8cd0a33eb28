#pragma once

#include <string>
#include <string_view>

// Any bytes as text of a format. All make the text `printable` first, so line ends do not survive.
namespace metallic::reports {

/// For HTML too, between tags and in attributes.
std::string escape_xml(std::string_view text);
/// Keeps the line ends.
std::string escape_xml_lines(std::string_view text);
std::string escape_markdown(std::string_view text);
/// What is not ASCII becomes \xNN, since pdflatex stops at a character that its fonts lack.
/// Long words get places to break.
std::string escape_latex(std::string_view text);

}  // namespace metallic::reports
