#include <algorithm>

#include "metallic/cases/choices.hpp"
#include "metallic/nearest.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

/// From the definition: the first letters are paired, or one of them is dropped.
std::size_t fewest_edits(std::string_view a, std::string_view b) {
  if (a.empty() || b.empty()) return a.size() + b.size();
  if (a.front() == b.front()) return fewest_edits(a.substr(1), b.substr(1));
  return 1 + std::min({fewest_edits(a.substr(1), b.substr(1)), fewest_edits(a.substr(1), b),
                       fewest_edits(a, b.substr(1))});
}

void compare_nearest(cases::Choices& choices, Findings& findings) {
  const auto draw = [&] {
    std::string word(static_cast<std::size_t>(choices.between(0, 5)), ' ');
    for (char& letter : word) letter = static_cast<char>(choices.between('a', 'c'));
    return word;
  };
  const std::string typed = draw();
  const std::vector<std::string> names{draw(), draw(), draw()};
  std::string best = names[0];
  for (const std::string& name : names) {
    if (fewest_edits(typed, name) < fewest_edits(typed, best)) best = name;
  }
  findings.expect("the nearest to " + quote(typed) + " of " + names[0] + "," + names[1] + "," + names[2],
                  nearest(typed, names), best);
}

void compare_byte(char byte, Findings& findings) {
  const auto is_among = [&](std::string_view set) { return set.find(byte) != std::string_view::npos; };
  const std::string text(1, byte);
  const std::string shifted(1, static_cast<char>(byte + ('a' - 'A')));
  findings.expect("the lower case of " + quote(text), quote(nearest(text, {"??", shifted, text})),
                  quote(is_among("ABCDEFGHIJKLMNOPQRSTUVWXYZ") ? shifted : text));
  findings.expect("the number of words round " + quote(text), std::ssize(request_words("a" + text + "b c")),
                  is_among(" \t\r\n") ? 3 : 2 - static_cast<int>(byte == '#'));
  if (is_among("0123456789"))
    return findings.expect("the value of a digit", std::to_string(parse_integer(text, "n")), text);
  findings.expect_refusal(
      quote(text) + " as a number", [&] { parse_integer(text, "n"); }, "n must be a decimal number");
}

void compare_texts(const cases::Case& input, Findings& findings) {
  const std::int64_t byte = input.integer("byte");
  cases::SeededChoices choices(static_cast<std::uint64_t>(byte), std::to_string(input.p));
  compare_nearest(choices, findings);
  compare_byte(static_cast<char>(byte), findings);
  if (byte != 0) return;
  findings.expect("the nearest name by the first 100 letters",
                  nearest(std::string(99, 'x') + "ab", {"c", "b", "a"}), "a");
  std::string line;
  for (int word = 0; word < 70; ++word) line += "w ";
  findings.expect("the number of words kept of 70", std::ssize(request_words(line)), 64);
}

}  // namespace

void add_letters(Claims& claims) {
  add(claims,
      {.id = "library/letters",
       .statement =
           "Each byte is read as a capital, a blank or a digit just if it is one in ASCII, and the name "
           "suggested for a typing error is the first that the fewest edits reach.",
       .domain = {cases::choice("byte", 0, 255)},
       .p_range = {5, 7},
       .case_scale = 2.2,
       .why_tested = "It is about text, which the solver does not read."},
      compare_texts);
}

}  // namespace metallic::claims::library
