#include "document/rich.hpp"

#include <algorithm>

#include "strings.hpp"

namespace metallic::reports {
namespace {

std::string with_short_words(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(' '), text.size() - 1) + 1;
    result += shown(text.substr(0, end));
    text.remove_prefix(end);
  }
  return result;
}

}  // namespace

bool Rich::empty() const {
  return std::all_of(spans.begin(), spans.end(), [](const Span& span) { return span.text.empty(); });
}

Rich& Rich::operator+=(const Rich& more) {
  for (const Span& span : more.spans) {
    if (!span.text.empty()) spans.push_back(span);
  }
  return *this;
}

Rich operator+(Rich first, const Rich& second) {
  first += second;
  return first;
}

Rich prose(std::string_view text) {
  Rich rich;
  for (bool in_formula = false; !text.empty(); in_formula = !in_formula) {
    const std::size_t end = std::min(text.find('`'), text.size());
    rich +=
        Span{in_formula ? Span::Style::formula : Span::Style::plain, with_short_words(text.substr(0, end))};
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return rich;
}

Rich formula(const std::string& ascii) { return Span{Span::Style::formula, with_short_words(ascii)}; }

Rich code(std::string_view text) { return Span{Span::Style::code, shown(text)}; }

Rich badge(std::string_view word) { return Span{Span::Style::badge, std::string(word)}; }

}  // namespace metallic::reports
