#include "manual.hpp"

#include <fmt/format.h>

#include <map>
#include <sstream>

#include "version.hpp"

namespace metallic::cli {
namespace {

/// As one line of text, with the signs that roff would read or prettify spelt out.
std::string roff_line(const std::string& text) {
  static const std::map<char, std::string> kSpelt{{'\\', "\\e"},  {'-', "\\-"},   {'\'', "\\(aq"},
                                                  {'"', "\\(dq"}, {'`', "\\(ga"}, {'^', "\\(ha"},
                                                  {'~', "\\(ti"}, {'\n', " "}};
  std::string line = "\\&";
  for (const char c : text) line += kSpelt.contains(c) ? kSpelt.at(c) : std::string{c};
  return line + '\n';
}

/// Indented lines are examples and tables, and keep their shape. The others are filled.
std::string roff_footer(const std::string& footer) {
  std::string text = footer.empty() ? "" : ".PP\n";
  std::istringstream lines(footer);
  for (std::string line; std::getline(lines, line);) {
    if (line.empty()) {
      text += ".PP\n";
    } else {
      text += line.starts_with(' ') ? ".EX\n" + roff_line(line) + ".EE\n" : roff_line(line);
    }
  }
  return text;
}

std::string roff_entry(const std::string& term, const std::string& help) {
  return ".TP\n.B " + roff_line(term) + roff_line(help);
}

std::string roff_command(const Command& command) {
  const std::string usage =
      fmt::format("metallic {}{}{}{}", command.name, command.options.empty() ? "" : " [OPTION...]",
                  command.positional.empty() ? "" : " [" + command.positional + "...]",
                  command.takes_candidate ? " -- COMMAND..." : "");
  std::string text = ".SS " + roff_line(usage) + roff_line(command.summary + ".");
  if (!command.positional.empty()) text += roff_entry(command.positional, command.positional_help);
  for (const Option& option : command.options) {
    std::string names = option.names;
    if (const std::size_t comma = names.find(','); comma != std::string::npos) names.insert(comma + 1, " ");
    text += roff_entry(option.value.empty() ? names : names + " " + option.value, option.help);
  }
  return text + roff_footer(command.footer);
}

}  // namespace

std::string manual_page(const std::vector<Command>& commands, const std::string& about,
                        const std::string& footer) {
  std::string page = fmt::format(R"(.TH METALLIC 1 "" "metallic {}" "User Commands"
.nh
.ad l
.SH NAME
metallic \- verify claims and algorithms on metallic trees and hyperbolic tilings
.SH SYNOPSIS
.B metallic
.I COMMAND
.RI [ ARGUMENT ...]
.SH DESCRIPTION
{}{}.SH COMMANDS
)",
                                 version(), roff_line(about), roff_footer(footer));
  for (const Command& command : commands) page += roff_command(command);
  return page + ".SH SEE ALSO\nThe full manual is installed under\n.IR share/doc/metallic .\n";
}

}  // namespace metallic::cli
