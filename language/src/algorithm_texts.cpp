#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "file_parser.hpp"
#include "metallic/text.hpp"

// The text of an algorithm: its own, or that of another with changes.
namespace metallic::language {
namespace {

constexpr std::size_t kMaxAllowances = 4;

std::string without_blank_lines(const std::string& text) {
  std::string kept;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find('\n', at), text.size());
    const std::string line = text.substr(at, end - at);
    if (const std::size_t last = line.find_last_not_of(" \t\r"); last != std::string::npos)
      kept += (kept.empty() ? "" : "\n") + line.substr(0, last + 1);
    at = end + 1;
  }
  return kept;
}

}  // namespace

std::shared_ptr<const Algorithm> FileParser::parsed_again(const std::string& text, const Header& header,
                                                          std::size_t blamed) {
  const std::size_t resume = std::exchange(at_, tokens_.size());
  // Its lines count from its own start, as in its listing.
  const std::size_t origin = text_.size();
  std::vector<std::size_t> lines{origin};
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
    lines.push_back(origin + at + 1);
  line_starts_.swap(lines);
  text_ += text;
  std::shared_ptr<const Algorithm> parsed;
  try {
    symbols_in_file_ += std::exchange(symbols_, 0);
    for (Token token : tokens_of(text, kMaxSymbols, true)) {
      token.offset += origin;
      token.end += origin;
      tokens_.push_back(std::move(token));
    }
    Header plain{.declared = {.name = header.declared.name}};
    parsed = signature_and_body(plain, true);
    if (peek().kind != Token::Kind::end) expected("nothing after the end of the algorithm");
  } catch (const SyntaxFault& fault) {
    throw SyntaxFault(blamed, std::string("in the changed text: ") + fault.what());
  }
  line_starts_.swap(lines);
  at_ = resume;
  return parsed;
}

void FileParser::algorithm(Header& header, bool has_body) {
  const auto edited = [](std::string text, const Edit& edit) {
    if (text.find(edit.from) == std::string::npos || edit.from.empty())
      throw SyntaxFault(edit.offset, quote(edit.from) + " does not stand in the algorithm");
    for (std::size_t at = text.find(edit.from); at != std::string::npos;
         at = text.find(edit.from, at + edit.to.size())) {
      text.replace(at, edit.from.size(), edit.to);
      if (text.size() > kMaxFileBytes)
        throw SyntaxFault(edit.offset, "the changed text is past the limit of a file");
    }
    return text;
  };
  Declaration& declared = header.declared;
  attributes(header);
  const std::size_t offset = peek().offset;
  std::string text;
  if (has_body && take("like")) {
    const std::string other = identifier();
    const auto base =
        std::find_if(declarations_.begin(), declarations_.end(), [&](const Declaration& earlier) {
          return earlier.name == other && earlier.algorithm && earlier.algorithm->has_body();
        });
    if (base == declarations_.end())
      throw SyntaxFault(offset, "no algorithm before this one is called " + quote(other));
    attributes(header);
    expect(";");
    text = base->text.substr(base->text.find('('));
  } else {
    header.spans.clear();
    declared.algorithm = signature_and_body(header, has_body);
    text = text_from(offset);
    for (auto span = header.spans.rbegin(); span != header.spans.rend(); ++span)
      text.erase(span->first - offset, span->second - span->first);
    text = without_blank_lines(text);
  }
  for (const Edit& edit : header.replacements) text = edited(text, edit);
  if (!declared.algorithm || !header.replacements.empty())
    declared.algorithm = parsed_again(text, header, offset);
  declared.text = (has_body ? "algorithm " : "operation ") + declared.name + without_blank_lines(text);

  if (header.allowances.size() > kMaxAllowances)
    throw SyntaxFault(header.allowances.back().offset,
                      fmt::format("past the limit of {} for 'allow'", kMaxAllowances));
  std::vector<std::string> texts{text};
  for (const Edit& edit : header.allowances) {
    for (std::size_t i = 0, before = texts.size(); i < before; ++i) {
      texts.push_back(edited(texts[i], edit));
      declared.alternatives.push_back(parsed_again(texts.back(), header, edit.offset));
    }
  }
  declared.prelude = prelude();
  if (has_body) offer_for_calls(header);
}

void FileParser::offer_for_calls(const Header& header) {
  std::string name = header.called.empty() ? header.declared.name : header.called;
  std::replace(name.begin(), name.end(), '-', '_');
  const Algorithm& callee = *header.declared.algorithm;
  callees_[name] = header.declared.algorithm;
  const Local& result = callee.locals[callee.parameters];
  if (callee.results != 1 || callee.parameters == 0 || result.type == Local::Type::list) return;
  algorithms_[name] = std::make_shared<Symbol>(Symbol{.name = name,
                                                      .kind = Symbol::Kind::function,
                                                      .offsets = std::vector<int>(callee.parameters + 1),
                                                      .words = Symbol::Words::taken,
                                                      .decidable = false,
                                                      .algorithm = header.declared.algorithm});
}

}  // namespace metallic::language
