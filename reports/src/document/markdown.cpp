#include <fmt/format.h>

#include <algorithm>

#include "document/formula.hpp"
#include "document/writer.hpp"
#include "escape.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

/// A run of backticks that the text does not hold.
std::string fence_for(const std::string& text, std::size_t shortest) {
  std::size_t run = 0;
  for (const char c : text) {
    run = c == '`' ? run + 1 : 0;
    shortest = std::max(shortest, run + 1);
  }
  std::string fence(shortest, '`');
  return fence;
}

std::string markdown_code(const std::string& text, bool in_table) {
  std::string inner;
  for (const char c : printable(text)) inner += c == '|' && in_table ? "\\|" : std::string{c};
  const std::string fence = fence_for(inner, 1);
  const std::string pad = fence.size() > 1 ? " " : "";
  return fence + pad + inner + pad + fence;
}

std::string markdown_span(const Span& span, bool in_table) {
  if (span.text.empty()) return "";
  switch (span.style) {
    case Span::Style::formula:
      return formula_in_markdown(parse_formula(span.text));
    case Span::Style::emphasis:
      return "*" + escape_markdown(span.text) + "*";
    case Span::Style::code:
      return markdown_code(span.text, in_table);
    case Span::Style::changed:
      return "**" + escape_markdown(span.text) + "**";
    case Span::Style::link:
      return fmt::format("[{}](#{})", escape_markdown(span.text), span.target);
    default:
      return escape_markdown(span.text);
  }
}

std::string markdown_of(const Rich& rich, bool in_table = false) {
  std::string text;
  for (const Span& span : rich.spans) text += markdown_span(span, in_table);
  return text;
}

/// Keeps text at the start of a line from opening a list or a block of code.
std::string at_line_start(std::string text) {
  text.erase(0, text.find_first_not_of(' '));
  const std::size_t mark = text.find_first_not_of("0123456789");
  if (mark == std::string::npos) return text;
  const bool numbers_a_list =
      (text[mark] == '.' || text[mark] == ')') && (mark + 1 == text.size() || text[mark + 1] == ' ');
  if (mark == 0 ? text[0] == '-' || text[0] == '+' : numbers_a_list) text.insert(mark, "\\");
  return text;
}

class MarkdownWriter : public Writer {
 public:
  void title(const std::string& text) override { block("# " + escape_markdown(text)); }

  void banner(results::ExitStatus status, const std::string& text) override {
    const std::string escaped = escape_markdown(text);
    block(status == results::ExitStatus::as_expected ? escaped : "> **" + escaped + "**");
  }

  void section(const std::string& text) override { block("## " + escape_markdown(text)); }

  void open_entry(const Rich& heading, const std::string& anchor, const Lines& /*ids*/) override {
    block(fmt::format("### <a id=\"{}\"></a>{}", anchor, markdown_of(heading)));
  }

  void paragraph(const std::string& label, const Rich& text) override {
    block(label.empty() ? at_line_start(markdown_of(text)) : "**" + label + ".** " + markdown_of(text));
  }

  void numbered(const std::string& label, const std::vector<Rich>& items) override {
    Lines lines;
    for (const Rich& item : items)
      lines.push_back(fmt::format("{}. {}", lines.size() + 1, at_line_start(markdown_of(item))));
    block("**" + label + ".**");
    block(joined(lines, "\n"));
  }

  void table(const Table& table) override {
    std::string text = "|";
    std::string rule = "\n|";
    for (const Table::Column& column : table.columns) {
      text += " " + markdown_of(column.title, true) + " |";
      rule += table.is_grid && &column != table.columns.data() ? "--:|" : "---|";
    }
    text += rule;
    for (const auto& row : table.rows) {
      text += "\n|";
      for (const Rich& cell : row) text += " " + markdown_of(cell, true) + " |";
    }
    block(text);
  }

  void verbatim(const std::string& label, const std::string& text) override {
    Lines lines = lines_of(text);
    for (std::string& line : lines) line = printable(line);
    block("**" + label + ".**");
    block(fmt::format("{0}text\n{1}\n{0}", fence_for(text, 3), joined(lines, "\n")));
  }

  void listing(const std::vector<results::ListingLine>& lines) override {
    const std::string text = joined(marked_lines(lines), "\n");
    block(fmt::format("{0}{1}\n{2}\n{0}", fence_for(text, 3), has_changed_lines(lines) ? "diff" : "text",
                      text));
  }

  /// Sites that show Markdown drop a picture that is not a file of its own.
  void figure(const Drawing& /*drawing*/) override {}

  /// Markdown is what gets committed, so it is the same on every machine.
  bool gives_particulars() const override { return false; }

  std::string finish() override { return joined(blocks_, "\n\n") + '\n'; }

 private:
  void block(std::string text) { blocks_.push_back(std::move(text)); }

  Lines blocks_;
};

}  // namespace

std::unique_ptr<Writer> markdown_writer() { return std::make_unique<MarkdownWriter>(); }

}  // namespace metallic::reports
