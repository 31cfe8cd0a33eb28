#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "document/parts.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

constexpr const char* kSeverityLegend =
    "An error needs the idea mended, an edge is a boundary case, and a slip is mended in a line or two.";

/// The place of the lead, and then the other items that the mistake spoils.
Lines places_of(const Finding& finding, std::string (*name)(const results::ClaimInfo&)) {
  Lines places{name(finding.lead->claim)};
  std::set<std::string> seen{place_phrase(finding.lead->claim)};
  for (const results::ClaimResult* result : finding.claims) {
    if (seen.insert(place_phrase(result->claim)).second) places.push_back(name(result->claim));
  }
  return places;
}

std::string place_with_line(const results::ClaimInfo& claim) {
  return !is_known(claim.place) ? source_title(claim) : full_place_phrase(claim.place);
}

/// Only the exhaustive search goes in increasing order, and a plain run repeats only what that found.
std::string counterexample_label(const results::Counterexample& found) {
  return found.replay.find("--input") == std::string::npos ? "Smallest counterexample" : "Counterexample";
}

void write_index(Writer& writer, const Audit& audit) {
  Table table{{{"No.", 0.6}, {"Where", 3}, {"Severity", 1.1}, {"What must change", 6}, {"Repair", 1.2}}};
  for (const Finding& finding : audit.findings()) {
    const std::size_t index = table.rows.size();
    const results::ClaimInfo& claim = finding.lead->claim;
    table.rows.push_back(
        {std::to_string(index + 1),
         Span{Span::Style::link, joined(places_of(finding, place_phrase), "; "), finding_anchor(index)},
         badge(name_of(finding.severity())), prose(claim.change),
         badge(repair_verdict(audit.find(claim.repair)))});
  }
  writer.table(table);
}

Rich repaired_claim(const Audit& audit, const results::ClaimInfo& claim) {
  if (claim.repair.empty()) return {};
  const results::ClaimResult* repair = audit.find(claim.repair);
  const Rich statement = repair == nullptr ? Rich() : prose(repair->claim.statement) + " ";
  const Rich link =
      repair != nullptr && is_repaired_algorithm(*repair) ? "; " + listing_link(audit, *repair) : Rich();
  return statement + "(" + code(claim.repair) + ": " + badge(repair_verdict(repair)) + link + ")";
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
  writer.open_entry(fmt::format("{}. {}", index + 1, place_title(claim)) + subject, finding_anchor(index),
                    ids);
  if (is_known(claim.place))
    writer.paragraph("Where", joined(places_of(finding, place_with_line), "; ") + ".");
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

std::string finding_anchor(std::size_t index) { return fmt::format("finding-{}", index + 1); }

void write_findings(Writer& writer, const Audit& audit) {
  if (audit.findings().empty()) return;
  writer.section("Findings");
  const char* const order =
      audit.layout().order == Order::paper ? "they follow the paper's order" : "the gravest come first";
  writer.paragraph("",
                   fmt::format("{}. One mistake is one finding, however many claims it spoils, and {}. {} "
                               "Statements are paraphrased, and lines are those of the paper's LaTeX source.",
                               findings_phrase(audit.findings()), order, kSeverityLegend));
  if (audit.findings().size() > 1) write_index(writer, audit);
  for (std::size_t i = 0; i < audit.findings().size(); ++i) write_entry(writer, audit, i);
}

void write_summary(Writer& writer, const Audit& audit) {
  const results::CheckRun& run = audit.run();
  Lines tallies;
  for (const auto& tally : tallies_by_form(run))
    tallies.push_back(capitalised(tally.first) + ", " + tally.second + ".");
  writer.paragraph("", joined(tallies, " "));
  if (exit_status(run) != results::ExitStatus::as_expected) writer.banner(exit_status(run), conclusion(run));
  if (audit.findings().empty()) return;
  const std::string misprints =
      run.misprints.empty() ? "" : "; and " + counted(run.misprints.size(), "misprint");
  writer.paragraph("", fmt::format("{}{}. {} The gravest:", findings_phrase(audit.findings()), misprints,
                                   kSeverityLegend));
  Table table{{{"Where", 3}, {"What must change", 6}, {"Repair", 1.2}}};
  for (const Finding& finding : audit.gravest()) {
    const results::ClaimInfo& claim = finding.lead->claim;
    table.rows.push_back({joined(places_of(finding, place_title), "; "), prose(claim.change),
                          badge(repair_verdict(audit.find(claim.repair)))});
  }
  writer.table(table);
}

}  // namespace metallic::reports
