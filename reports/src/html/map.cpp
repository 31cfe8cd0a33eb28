#include <fmt/format.h>

#include <algorithm>

#include "document/parts.hpp"
#include "escape.hpp"
#include "html/writer.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

/// The anchor of the finding that each refuted claim belongs to.
std::map<const results::ClaimResult*, std::string> finding_anchors(const Audit& audit) {
  std::map<const results::ClaimResult*, std::string> anchors;
  for (std::size_t i = 0; i < audit.findings().size(); ++i) {
    for (const results::ClaimResult* result : audit.findings()[i].claims) anchors[result] = finding_anchor(i);
  }
  return anchors;
}

/// It stays hidden unless the script runs.
std::string filter_form(const results::CheckRun& run) {
  std::map<results::Verdict, std::size_t> counts;
  for (const results::ClaimResult& result : run.claims) ++counts[result.verdict];
  std::string html = "<div id=\"filter\" hidden>\n";
  for (const auto& count : counts) {
    html += fmt::format(R"(<label><input type="checkbox" value="{0}" checked>)"
                        R"(<span class="cell" data-is="{0}"></span> {0} ({1})</label>)"
                        "\n",
                        name_of(count.first), count.second);
  }
  return html +
         R"(<input type="search" placeholder="Filter by id or words" aria-label="Filter by id or words">)"
         "\n<output></output>\n</div>\n";
}

std::string map_cell(const results::ClaimResult& result, const std::string& finding) {
  const std::string id = escape_xml(result.claim.id);
  return fmt::format(
      R"(<a class="cell {0}{1}" data-is="{2}" data-claims="{3}" href="#{4}" title="{3}: {2}"></a>)",
      result.claim.form == results::Form::repaired ? "round" : "square",
      is_as_expected(result) ? "" : " unexpected", name_of(result.verdict), id,
      finding.empty() ? "claim-" + id : finding);
}

/// The verdict that colours a source: the worst of its claims.
std::string_view worst_verdict(const ClaimList& claims) {
  using results::Verdict;
  for (const Verdict verdict :
       {Verdict::error, Verdict::unknown, Verdict::refuted, Verdict::tested, Verdict::proved}) {
    if (std::any_of(claims.begin(), claims.end(),
                    [&](const auto* result) { return result->verdict == verdict; }))
      return name_of(verdict);
  }
  return name_of(Verdict::skipped);
}

}  // namespace

void HtmlWriter::overview(const Audit& audit) {
  if (audit.sources().empty()) return;
  has_filter_ = true;
  auto findings = finding_anchors(audit);
  section(audit.is_of_paper() ? "Map of the paper" : "Map of the claims");
  if (audit.is_of_paper()) {
    paragraph("",
              "A square is a claim as printed, a circle a repaired one. Each leads to its finding or its "
              "evidence.");
  }
  body_ += filter_form(audit.run()) + "<div id=\"map\">\n";
  for (const ClaimList& source : audit.sources()) {
    const results::ClaimInfo& first = source.front()->claim;
    body_ += fmt::format(
        "<div class=\"source group\" data-is=\"{}\" style=\"--claims:{}\">"
        "<b>{}</b><small>{}</small><div>\n",
        worst_verdict(source), source.size(), escape_xml(source_title(first)), html_of(prose(first.subject)));
    for (const results::ClaimResult* result : source) body_ += map_cell(*result, findings[result]) + '\n';
    body_ += "</div></div>\n";
  }
  body_ += "</div>\n";
}

void HtmlWriter::claim(const results::ClaimResult& result, const std::string& finding) {
  body_ += fmt::format(
      "<details id=\"claim-{0}\" data-claims=\"{0}\" data-verdict=\"{1}\"{4}>"
      "<summary>{2} <code>{0}</code> <span>{3}</span></summary>\n",
      escape_xml(result.claim.id), name_of(result.verdict), html_of(badge(name_of(result.verdict))),
      html_of(prose(result.claim.statement)), result.claim.form == results::Form::user ? " open" : "");
  write_grounds(*this, result);
  if (const auto& found = result.counterexample; found && !finding.empty()) {
    paragraph("Counterexample",
              rich_case(*found) + " (" + Span{Span::Style::link, "see the finding", finding} + ")");
    verbatim("Replay", found->replay);
  }
  body_ += "</details>\n";
}

void HtmlWriter::catalogue(const Audit& audit) {
  if (audit.sources().empty()) return;
  auto findings = finding_anchors(audit);
  section("Every claim");
  for (const ClaimList& source : audit.sources()) {
    const results::ClaimInfo& first = source.front()->claim;
    body_ += fmt::format("<section class=\"group\"><h3>{} <small>{}</small></h3>\n",
                         escape_xml(source_title(first)), html_of(prose(first.subject)));
    for (const results::ClaimResult* result : source) claim(*result, findings[result]);
    body_ += "</section>\n";
  }
}

}  // namespace metallic::reports
