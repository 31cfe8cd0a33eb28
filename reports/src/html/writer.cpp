#include "html/writer.hpp"

#include <fmt/format.h>

#include "document/formula.hpp"
#include "escape.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

constexpr const char* kHtmlHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
)";

constexpr std::size_t kLongestUnbrokenFormula = 14;

std::string html_span(const Span& span) {
  const std::string text = escape_xml(span.text);
  if (text.empty()) return "";
  switch (span.style) {
    case Span::Style::formula:
      return fmt::format(R"(<span class="math{}">{}</span>)",
                         span.text.size() <= kLongestUnbrokenFormula ? " whole" : "",
                         formula_in_html(parse_formula(span.text)));
    case Span::Style::emphasis:
      return "<em>" + text + "</em>";
    case Span::Style::code:
      return "<code>" + text + "</code>";
    case Span::Style::changed:
      return "<mark>" + text + "</mark>";
    case Span::Style::badge:
      return fmt::format(R"(<span class="badge" data-is="{0}">{0}</span>)", text);
    case Span::Style::link:
      return fmt::format(R"(<a href="#{}">{}</a>)", span.target, text);
    default:
      return escape_xml(span.text);
  }
}

}  // namespace

std::string html_of(const Rich& rich) {
  std::string html;
  for (const Span& span : rich.spans) html += html_span(span);
  return html;
}

void HtmlWriter::title(const std::string& text) {
  title_ = escape_xml(text);
  body_ += "<h1>" + title_ + "</h1>\n";
}

void HtmlWriter::banner(results::ExitStatus status, const std::string& text) {
  body_ += fmt::format("<p class=\"banner {}\">{}</p>\n",
                       status == results::ExitStatus::as_expected ? "good" : "bad", escape_xml(text));
}

void HtmlWriter::section(const std::string& text) { body_ += "<h2>" + escape_xml(text) + "</h2>\n"; }

void HtmlWriter::open_entry(const Rich& heading, const std::string& anchor, const Lines& ids) {
  const std::string claims = ids.empty() ? "" : " data-claims=\"" + escape_xml(joined(ids, " ")) + "\"";
  body_ += fmt::format("<article id=\"{}\"{}>\n<h3>{}</h3>\n", anchor, claims, html_of(heading));
}

void HtmlWriter::close_entry() { body_ += "</article>\n"; }

void HtmlWriter::paragraph(const std::string& label, const Rich& text) {
  body_ += label.empty()
               ? "<p>" + html_of(text) + "</p>\n"
               : fmt::format("<p class=\"field\"><b>{}</b> <span>{}</span></p>\n", label, html_of(text));
}

void HtmlWriter::numbered(const std::string& label, const std::vector<Rich>& items) {
  body_ += "<div class=\"field\"><b>" + label + "</b> <ol>\n";
  for (const Rich& item : items) body_ += "<li>" + html_of(item) + "</li>\n";
  body_ += "</ol></div>\n";
}

void HtmlWriter::table(const Table& table) {
  body_ += fmt::format("<div class=\"{}\"><table>\n<thead><tr>", table.is_grid ? "grid" : "rows");
  for (const Table::Column& column : table.columns) body_ += "<th>" + html_of(column.title) + "</th>";
  body_ += "</tr></thead>\n<tbody>\n";
  for (const auto& row : table.rows) {
    body_ += "<tr>";
    for (const Rich& cell : row) body_ += "<td>" + html_of(cell) + "</td>";
    body_ += "</tr>\n";
  }
  body_ += "</tbody></table></div>\n";
}

void HtmlWriter::verbatim(const std::string& label, const std::string& text) {
  body_ += fmt::format("<div class=\"field\"><b>{}</b> <pre>{}</pre></div>\n", label, escape_xml_lines(text));
}

void HtmlWriter::listing(const std::vector<results::ListingLine>& lines) {
  Lines marked = marked_lines(lines);
  for (std::size_t i = 0; i < lines.size(); ++i)
    marked[i] = lines[i].changed ? "<mark>" + escape_xml(marked[i]) + "</mark>" : escape_xml(marked[i]);
  body_ += "<pre>" + joined(marked, "\n") + "</pre>\n";
}

void HtmlWriter::figure(const Drawing& drawing) {
  body_ += "<figure>\n" + to_svg(drawing) + "<figcaption>" + escape_xml(drawing.title) +
           ".</figcaption></figure>\n";
}

std::string HtmlWriter::finish() {
  return fmt::format(
      "{}<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n<main>\n{}</main>\n{}</body>\n</html>\n",
      kHtmlHead, title_, kStyleSheet, body_,
      has_filter_ ? fmt::format("<script>{}</script>\n", kFilterScript) : "");
}

std::unique_ptr<Writer> html_writer() { return std::make_unique<HtmlWriter>(); }

}  // namespace metallic::reports
