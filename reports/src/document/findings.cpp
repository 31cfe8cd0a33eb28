#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "document/parts.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

/// Such as `Lemma 5, Lemma 6`.
std::string places_of(const Finding& finding) {
  Lines titles{source_title(finding.lead->claim.source)};
  for (const results::ClaimResult* result : finding.claims) {
    const std::string title = source_title(result->claim.source);
    if (std::count(titles.begin(), titles.end(), title) == 0) titles.push_back(title);
  }
  return joined(titles, ", ");
}

/// Only the exhaustive search goes in increasing order, and a plain run repeats only what that found.
std::string counterexample_label(const results::Counterexample& found) {
  return found.replay.find("--input") == std::string::npos ? "Smallest counterexample" : "Counterexample";
}

void write_index(Writer& writer, const Audit& audit) {
  Table table{{{"No.", 0.6}, {"Where", 2.2}, {"Severity", 1.1}, {"What must change", 6}, {"Repair", 1.2}}};
  for (const Finding& finding : audit.findings()) {
    const std::size_t index = table.rows.size();
    const results::ClaimInfo& claim = finding.lead->claim;
    table.rows.push_back({std::to_string(index + 1),
                          Span{Span::Style::link, places_of(finding), finding_anchor(index)},
                          badge(name_of(finding.severity())), prose(claim.change),
                          badge(repair_verdict(audit.find(claim.repair)))});
  }
  writer.table(table);
}

Rich repaired_claim(const Audit& audit, const results::ClaimInfo& claim) {
  if (claim.repair.empty()) return {};
  const results::ClaimResult* repair = audit.find(claim.repair);
  const Rich statement = repair == nullptr ? Rich() : prose(repair->claim.statement) + " ";
  return statement + "(" + code(claim.repair) + ": " + badge(repair_verdict(repair)) + ")";
}

void write_other_claims(Writer& writer, const Audit& audit, const Finding& finding) {
  Table table{{{"Also refuted", 4}, {"Counterexample", 2.5}, {"Repair", 4}}};
  std::set<std::string> changes{finding.lead->claim.change};
  std::set<std::string> repairs{finding.lead->claim.repair};
  for (const results::ClaimResult* result : finding.claims) {
    if (result == finding.lead) continue;
    const results::ClaimInfo& claim = result->claim;
    Rich example;
    if (const auto& found = result->counterexample) {
      example = rich_case(*found) + ": claimed " + rich_value(found->discrepancy.claimed) + ", actual " +
                rich_value(found->discrepancy.actual);
    }
    Rich repair = changes.insert(claim.change).second ? prose(claim.change) + " " : Rich();
    repair += repairs.insert(claim.repair).second ? repaired_claim(audit, claim)
                                                  : "See " + code(claim.repair) + " above.";
    table.rows.push_back({prose(claim.statement) + " (" + code(claim.id) + ")", example, repair});
  }
  if (!table.rows.empty()) writer.table(table);
}

void write_entry(Writer& writer, const Audit& audit, std::size_t index) {
  const Finding& finding = audit.findings()[index];
  const results::ClaimInfo& claim = finding.lead->claim;
  Lines ids;
  for (const results::ClaimResult* result : finding.claims) ids.push_back(result->claim.id);
  const Rich subject = claim.subject.empty() ? Rich() : ": " + prose(claim.subject);
  writer.open_entry(fmt::format("{}. {}", index + 1, source_title(claim.source)) + subject,
                    finding_anchor(index), ids);
  writer.paragraph("As printed", prose(claim.statement) + " (" + code(claim.id) + ": " + badge("refuted") +
                                     ", " + badge(name_of(finding.severity())) + ")");
  for (const std::string& reading : claim.readings) writer.field("Reading", prose(reading));
  const auto& found = finding.lead->counterexample;
  if (found) write_counterexample(writer, counterexample_label(*found), *found);
  writer.field("Repair", prose(claim.change));
  writer.field("Repaired claim", repaired_claim(audit, claim));
  if (found && !found->replay.empty()) writer.verbatim("Replay", found->replay);
  write_other_claims(writer, audit, finding);
  writer.close_entry();
}

}  // namespace

std::string source_title(const std::string& source) {
  if (source.starts_with("equation-")) return "Equation (" + source.substr(source.find('-') + 1) + ")";
  std::string title = source;
  if (title.starts_with("remark-")) title = "Remark (" + title.substr(title.find('-') + 1) + ")";
  std::replace(title.begin(), title.end(), '-', ' ');
  if (!title.empty() && 'a' <= title[0] && title[0] <= 'z')
    title[0] = static_cast<char>(title[0] - 'a' + 'A');
  return title;
}

std::string finding_anchor(std::size_t index) { return fmt::format("finding-{}", index + 1); }

void write_findings(Writer& writer, const Audit& audit) {
  if (audit.findings().empty()) return;
  writer.section("Findings");
  writer.paragraph(
      "",
      "One mistake is one finding, however many claims it spoils, and the gravest come first. An "
      "error needs the idea mended, an edge is a boundary case, and a slip is one symbol. Statements "
      "are paraphrased.");
  if (audit.findings().size() > 1) write_index(writer, audit);
  for (std::size_t i = 0; i < audit.findings().size(); ++i) write_entry(writer, audit, i);
}

}  // namespace metallic::reports
