#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "file_parser.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::language {
namespace {

constexpr std::size_t kMaxSymbolsInFile = 500'000;
constexpr std::size_t kMaxAllowances = 4;
constexpr std::size_t kMaxNameBytes = 200;

const Relations& no_relations() {
  static const Relations none;
  return none;
}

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

FileParser::FileParser(const std::string& text)
    : Parser(tokens_of(text, kMaxSymbolsInFile, true), no_relations()), text_(text), line_starts_{0} {
  in_file_ = true;
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
    line_starts_.push_back(at + 1);
}

std::size_t FileParser::line_of(std::size_t offset) const {
  const auto after = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::size_t>(after - line_starts_.begin());
}

std::string FileParser::text_from(std::size_t offset) const {
  return text_.substr(offset, tokens_[at_ - 1].end - offset);
}

std::string FileParser::phrase_from(std::size_t offset) const {
  std::size_t first = at_ - 1;
  while (tokens_[first].offset > offset) --first;
  std::string phrase;
  for (std::size_t i = first; i < at_; ++i) {
    if (i > first && tokens_[i].offset > tokens_[i - 1].end) phrase += ' ';
    phrase += text_.substr(tokens_[i].offset, tokens_[i].end - tokens_[i].offset);
  }
  return phrase;
}

std::string FileParser::identifier() {
  if (peek().kind != Token::Kind::name && peek().kind != Token::Kind::number) expected("a name");
  const std::size_t offset = next().offset;
  const auto goes_on = [](const Token& token) {
    return token.kind == Token::Kind::name || token.kind == Token::Kind::number || token.text == "-" ||
           token.text == "/";
  };
  while (peek().offset == tokens_[at_ - 1].end && goes_on(peek())) next();
  std::string name = text_from(offset);
  if (name.size() > kMaxNameBytes)
    throw SyntaxFault(offset, fmt::format("this name is past the limit of {} bytes", kMaxNameBytes));
  if (name.ends_with('/') || name.find("//") != std::string::npos)
    throw SyntaxFault(offset, "a '/' stands between two parts of a name");
  return name;
}

void FileParser::begin_declaration() {
  symbols_in_file_ += std::exchange(symbols_, 0);
  if (symbols_in_file_ > kMaxSymbolsInFile) {
    throw SyntaxFault(peek().offset,
                      fmt::format("the file is past the limit of {} symbols, with definitions expanded",
                                  kMaxSymbolsInFile));
  }
  restart();
  used_.clear();
}

std::string FileParser::prelude() const {
  std::string text;
  for (const std::size_t body : used_) {
    const auto& span = spans_.at(body);
    text += text_.substr(span.first, span.second - span.first);
    text += text.ends_with(';') ? "\n" : ";\n";
  }
  return text;
}

void FileParser::claim(Header& header) {
  attributes(header);
  if (!header.replacements.empty() || !header.allowances.empty() || !header.called.empty())
    throw SyntaxFault(header.spans.back().first, "'replace', 'allow' and 'called' are for algorithms");
  if (!take("=") && !take(":")) expect(":=");
  const std::vector<std::string> of_file = parameters_;
  const std::size_t offset = peek().offset;
  parameters();
  syntax_.failure = negation_of(formula_of(equivalence()));
  Declaration& declared = header.declared;
  declared.text = text_from(offset);
  attributes(header);
  if (!take(";")) expected("an operator or the ';' that ends the claim");

  // The twin may name a definition that the formula does not, and that one any before it.
  for (const auto& defined : definitions_) {
    if (used_.contains(defined.second.body) ||
        declared.attributes.twin_to.find(defined.first + "(") == std::string::npos)
      continue;
    for (auto span = spans_.begin(); span != spans_.upper_bound(defined.second.body); ++span)
      used_.insert(span->first);
  }

  // A parameter of the file is one of this claim only if the claim mentions it.
  const std::vector<bool> mentioned = mentioned_variables(syntax_.failure);
  std::string names;
  for (std::size_t i = 0; i < of_file.size(); ++i) {
    syntax_.variables[i].is_parameter = mentioned[i];
    if (!mentioned[i]) std::erase(syntax_.inputs, i);
    if (mentioned[i]) names += (names.empty() ? "param " : ", ") + of_file[i];
  }
  parameters_ = of_file;
  declared.prelude = (names.empty() ? "" : names + ";\n") + prelude();
  declared.statement.emplace(std::move(syntax_), declared.prelude + declared.text);
}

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

std::vector<Declaration> FileParser::declarations() {
  while (peek().kind != Token::Kind::end) {
    begin_declaration();
    if (take(";") || parameters()) continue;
    if (take("def")) {
      definition();
      continue;
    }
    const Token keyword = peek();
    if (!take("claim") && !take("algorithm") && !take("operation")) {
      throw SyntaxFault(keyword.offset,
                        "expected 'claim', 'algorithm', 'operation', 'def' or 'param', found " +
                            quote(keyword.text) +
                            did_you_mean(keyword.text, {"claim", "algorithm", "operation"}));
    }
    const std::size_t offset = peek().offset;
    Header header{.declared = {.name = identifier(), .line = line_of(offset)}};
    for (const Declaration& earlier : declarations_) {
      if (earlier.name == header.declared.name)
        throw SyntaxFault(
            offset, fmt::format("{} is already declared in line {}", quote(earlier.name), earlier.line));
    }
    if (declarations_.size() == kMaxDeclarations)
      throw SyntaxFault(offset,
                        fmt::format("the file is past the limit of {} declarations", kMaxDeclarations));
    keyword.folded == "claim" ? claim(header) : algorithm(header, keyword.folded == "algorithm");
    declarations_.push_back(std::move(header.declared));
  }
  return std::move(declarations_);
}

const Declaration* File::find(std::string_view declared) const {
  const auto found = std::find_if(declarations.begin(), declarations.end(),
                                  [&](const Declaration& one) { return one.name == declared; });
  return found == declarations.end() ? nullptr : &*found;
}

File parse_file(std::string text, std::string name) {
  if (text.size() > kMaxFileBytes)
    throw Error(fmt::format("{} is past the limit of {} bytes", name, kMaxFileBytes));
  try {
    std::vector<Declaration> declarations = FileParser(text).declarations();
    return {std::move(name), std::move(text), std::move(declarations)};
  } catch (const SyntaxFault& fault) {
    const Position position = position_of(text, fault.offset);
    throw Error(fmt::format("{}:{}:{}: {}", name, position.line, position.column, fault.what()));
  }
}

}  // namespace metallic::language
