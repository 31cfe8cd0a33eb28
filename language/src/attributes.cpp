#include <fmt/format.h>

#include <algorithm>

#include "file_parser.hpp"

namespace metallic::language {

/// Strings that follow each other are one, with a blank between them.
std::string FileParser::quoted_text() {
  if (peek().kind != Token::Kind::pattern) expected("a text in quotes");
  std::string text = next().text;
  while (peek().kind == Token::Kind::pattern) text += " " + next().text;
  return text;
}

/// Here, strings that follow each other are lines.
FileParser::Edit FileParser::edit(std::string_view between) {
  const auto lines = [&] {
    if (peek().kind != Token::Kind::pattern) expected("a text in quotes");
    std::string text = next().text;
    while (peek().kind == Token::Kind::pattern) text += "\n" + next().text;
    return text;
  };
  Edit change{peek().offset, lines(), ""};
  expect(between);
  change.to = lines();
  return change;
}

std::string FileParser::one_of(const std::vector<std::string>& words) {
  if (std::find(words.begin(), words.end(), peek().folded) == words.end())
    expected(fmt::format("one of {}", fmt::join(words, ", ")));
  return next().folded;
}

std::int64_t FileParser::small_literal(std::int64_t low, std::int64_t high) {
  const std::size_t offset = peek().offset;
  if (peek().kind != Token::Kind::number) expected("a number");
  const Sum value = number_of(power());
  if (!value.is_literal() || value.constant < low || value.constant > high)
    throw SyntaxFault(offset, fmt::format("expected a number from {} to {}", low, high));
  return value.constant.convert_to<std::int64_t>();
}

bool FileParser::erratum_attribute(Attributes& attributes) {
  if (take("reading")) {
    attributes.readings.push_back(quoted_text());
  } else if (take("repaired")) {
    attributes.is_repaired = true;
  } else if (take("repairs")) {
    attributes.is_repaired = true;
    attributes.repairs = identifier();
  } else if (take("repair")) {
    attributes.repair = identifier();
    attributes.severity = one_of({"slip", "edge", "error"});
    attributes.change = quoted_text();
  } else if (take("finding")) {
    attributes.finding = identifier();
  } else if (take("lemma")) {
    attributes.lemmas.push_back(identifier());
  } else {
    return false;
  }
  return true;
}

bool FileParser::attribute(Header& header) {
  Attributes& attributes = header.declared.attributes;
  if (peek().kind == Token::Kind::pattern && attributes.description.empty()) {
    attributes.description = quoted_text();
  } else if (take("expect")) {
    attributes.expect = one_of({"proved", "tested", "refuted"});
  } else if (take("for")) {
    expect("p");
    const std::string sign = one_of({">=", "<=", "="});
    const std::int64_t p = small_literal(attributes.lowest_p, attributes.highest_p);
    if (sign != "<=") attributes.lowest_p = p;
    if (sign != ">=") attributes.highest_p = p;
  } else if (take("cases")) {
    attributes.cases = small_literal(1, 1000);
  } else if (take("longest")) {
    attributes.longest = small_literal(10, 2000);
  } else if (take("twin")) {
    const Edit twin = edit("to");
    attributes.twin_from = twin.from;
    attributes.twin_to = twin.to;
  } else if (take("called")) {
    header.called = new_name().text;
  } else if (take("replace")) {
    header.replacements.push_back(edit("with"));
  } else if (take("allow")) {
    header.allowances.push_back(edit("as"));
  } else {
    return erratum_attribute(attributes);
  }
  return true;
}

void FileParser::attributes(Header& header) {
  for (std::size_t offset = peek().offset; attribute(header); offset = peek().offset)
    header.spans.emplace_back(offset, tokens_[at_ - 1].end);
}

}  // namespace metallic::language
