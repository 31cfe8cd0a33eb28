#include <fmt/format.h>

#include <algorithm>

#include "document/formula.hpp"
#include "document/writer.hpp"
#include "escape.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

constexpr const char* kPreamble = R"(\documentclass[a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,array,longtable,tikz}
\usepackage[hidelinks,bookmarks=false]{hyperref}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{\dimexpr#1\linewidth-2\tabcolsep}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{\dimexpr#1\linewidth-2\tabcolsep}}
\renewcommand{\arraystretch}{1.2}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.4em}
\setlength{\tabcolsep}{4pt}
\setlength{\emergencystretch}{4em}
\makeatletter\@beginparpenalty=10000\makeatother
\begin{document}
)";

/// With every space kept and every quote straight, so that a command can be copied from the page.
std::string latex_code(const std::string& text) {
  std::string inner;
  for (const char c : escape_latex(text))
    inner += c == '\'' ? "\\char13{}" : c == ' ' ? "\\ " : std::string{c};
  return "\\texttt{" + inner + "}";
}

std::string latex_span(const Span& span) {
  if (span.text.empty()) return "";
  switch (span.style) {
    case Span::Style::formula:
      return "\\(" + formula_in_latex(parse_formula(span.text)) + "\\)";
    case Span::Style::emphasis:
      return "\\emph{" + escape_latex(span.text) + "}";
    case Span::Style::code:
      return latex_code(span.text);
    case Span::Style::changed:
      return "\\underline{\\textbf{" + escape_latex(span.text) + "}}";
    case Span::Style::badge:
      return "\\textsc{" + escape_latex(span.text) + "}";
    case Span::Style::link:
      return "\\hyperlink{" + span.target + "}{" + escape_latex(span.text) + "}";
    default:
      return escape_latex(span.text);
  }
}

std::string latex_of(const Rich& rich) {
  std::string text;
  for (const Span& span : rich.spans) text += latex_span(span);
  return text;
}

std::string latex_row(const std::vector<Rich>& cells) {
  Lines parts;
  for (const Rich& cell : cells) parts.push_back(latex_of(cell));
  return joined(parts, " & ") + " \\\\\n";
}

class LatexWriter : public Writer {
 public:
  void title(const std::string& text) override {
    block("\\begin{center}\\LARGE " + escape_latex(text) + "\\end{center}");
  }

  void banner(results::ExitStatus status, const std::string& text) override {
    const std::string escaped = escape_latex(text);
    block(status == results::ExitStatus::as_expected
              ? escaped
              : R"(\fbox{\parbox{0.97\linewidth}{\large\bfseries )" + escaped + "}}");
  }

  void section(const std::string& text) override { block("\\section*{" + escape_latex(text) + "}"); }

  void open_entry(const Rich& heading, const std::string& anchor, const Lines& /*ids*/) override {
    block("\\subsection*{\\hypertarget{" + anchor + "}{}" + latex_of(heading) + "}");
  }

  void paragraph(const std::string& label, const Rich& text) override {
    block((label.empty() ? "" : "\\textbf{" + label + ".} ") + latex_of(text));
  }

  void numbered(const std::string& label, const std::vector<Rich>& items) override {
    std::string text =
        "\\textbf{" + label + ".}\\nopagebreak\\vspace{-1ex}\n\\begin{enumerate}\\itemsep=0pt\\parskip=0pt\n";
    for (const Rich& item : items) text += "\\item\\relax " + latex_of(item) + '\n';
    block(text + "\\end{enumerate}");
  }

  void table(const Table& table) override {
    double total = 0;
    for (const Table::Column& column : table.columns) total += column.share;
    // A trace of few variables does not need the whole line.
    constexpr double kSharesOfALine = 7;
    if (table.is_grid) total = std::max(total, kSharesOfALine);
    std::string text = "{\\small\\begin{longtable}{";
    std::vector<Rich> titles;
    for (const Table::Column& column : table.columns) {
      text += fmt::format("{}{{{:.3f}}}", table.is_grid && !titles.empty() ? 'R' : 'L',
                          0.99 * column.share / total);
      titles.push_back(column.title);
    }
    text += "}\n\\hline\n" + latex_row(titles) + "\\hline\\endhead\n\\hline\\endfoot\n";
    for (const auto& row : table.rows) text += "\\relax " + latex_row(row);
    block(text + "\\end{longtable}}");
  }

  void verbatim(const std::string& label, const std::string& text) override {
    Lines lines = lines_of(text);
    for (std::string& line : lines) line = "\\mbox{}" + latex_code(line);
    block("{\\raggedright\\textbf{" + label + ".}" + (lines.size() > 1 ? "\\\\\n" : " ") +
          joined(lines, "\\\\\n") + "\\par}");
  }

  void listing(const std::vector<results::ListingLine>& lines) override {
    const Lines marked = marked_lines(lines);
    std::string text = "{\\small\\raggedright\\parskip=0pt\\vspace{1ex}\n";
    for (std::size_t i = 0; i < lines.size(); ++i) {
      text += fmt::format("\\hangindent=6em\\mbox{{}}\\textcolor{{{}}}{{{}}}\\par\n",
                          lines[i].changed ? "red!70!black" : "black", latex_code(marked[i]));
    }
    block(text + "}");
  }

  void figure(const Drawing& drawing) override {
    block("\\begin{center}\n" + to_tikz(drawing) + "\\\\*[1ex]{\\small " + escape_latex(drawing.title) +
          ".}\n\\end{center}");
  }

  std::string finish() override { return kPreamble + body_ + "\\end{document}\n"; }

 private:
  void block(const std::string& text) { body_ += text + "\n\n"; }

  std::string body_;
};

}  // namespace

std::unique_ptr<Writer> latex_writer() { return std::make_unique<LatexWriter>(); }

}  // namespace metallic::reports
