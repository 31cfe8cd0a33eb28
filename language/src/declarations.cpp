#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <utility>

#include "file_parser.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::language {
namespace {

constexpr std::size_t kMaxSymbolsInFile = 500'000;
constexpr std::size_t kMaxNameBytes = 200;

const Relations& no_relations() {
  static const Relations none;
  return none;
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
  if (!take(";") && peek().kind != Token::Kind::end) expected("an operator or the ';' that ends the claim");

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
  // Only a file has such comments, and the text must stand alone.
  for (std::string* part : {&declared.prelude, &declared.text}) boost::replace_all(*part, "-- ", "# ");
  declared.statement.emplace(std::move(syntax_), declared.prelude + declared.text);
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
