#include <algorithm>

#include "document/parts.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

/// The engines describe their bounds in plain text, in which the largest p is the one formula.
Rich bounds(std::string text) {
  for (const std::string_view largest : {"10^18", "1000000000000000000"}) {
    if (const std::size_t at = text.find(largest); at != std::string::npos)
      text.replace(at, largest.size(), "`10^{18}`");
  }
  return prose(text);
}

std::string headline(const Audit& audit) {
  std::size_t spoilt = 0;
  for (const Finding& finding : audit.findings()) spoilt += finding.claims.size();
  if (spoilt == 0) return "";
  return " It reports " + counted(audit.findings().size(), "mistake") + ", affecting " +
         counted(spoilt, "claim") + ".";
}

void write_introduction(Writer& writer, const Audit& audit) {
  const results::CheckRun& run = audit.run();
  writer.paragraph(
      "",
      "This is a machine check of M. Margenstern, " +
          Rich(Span{Span::Style::emphasis, "About Fibonacci trees II: generalized Fibonacci trees"}) + "." +
          headline(audit) +
          prose(
              " A claim is proved if it holds for every `p` and every length in its range, and tested if it "
              "held on the cases tried. Codes have dots between their digits, with `c = p-4` and `d = "
              "p-3`."));
  for (const auto& tally : tallies_by_form(run))
    writer.paragraph(source_title(tally.first), tally.second + ".");
  std::string settings = "metallic" + (run.version.empty() ? "" : " " + run.version);
  if (writer.gives_particulars() && !run.solver.empty()) settings += ", solver " + run.solver;
  settings += ", " + settings_phrase(run) + (run.ranges.empty() ? "" : "; " + run.ranges);
  if (!run.selection.empty()) settings += "; only " + joined(run.selection, ", ");
  writer.paragraph("Run", bounds(settings + "."));
  // A green banner would seem to say that the paper is right.
  if (exit_status(run) == results::ExitStatus::as_expected) {
    writer.paragraph("Outcome", conclusion(run));
  } else {
    writer.banner(exit_status(run), conclusion(run));
  }
}

void write_unexpected(Writer& writer, const Audit& audit) {
  constexpr std::size_t kMostNamed = 8;
  if (!audit.surprises().empty()) writer.section("Not as expected");
  std::size_t count = 0;
  for (const ClaimList& claims : audit.surprises()) {
    const results::ClaimResult& first = *claims.front();
    writer.open_entry(ids_phrase(claims, kMostNamed), "unexpected-" + std::to_string(++count), {});
    writer.paragraph("Verdict", prose(surprise_phrase(first)));
    if (claims.size() == 1) writer.field("Claim", prose(first.claim.statement));
    if (const auto& found = first.counterexample) {
      write_counterexample(writer, "Counterexample", *found);
      if (!found->replay.empty()) writer.verbatim("Replay", found->replay);
    }
    writer.close_entry();
  }
}

void write_source_table(Writer& writer, const Audit& audit) {
  writer.section("The paper, source by source");
  Table table{{{"Source", 2.5}, {"Subject", 4}, {"As printed", 3}, {"Repaired", 2.5}}};
  for (const ClaimList& source : audit.sources()) {
    const auto tally = [&](bool repaired) {
      ClaimList claims = source;
      std::erase_if(claims, [&](const auto* result) {
        return (result->claim.form == results::Form::repaired) != repaired;
      });
      return verdicts_phrase(claims);
    };
    const results::ClaimInfo& claim = source.front()->claim;
    table.rows.push_back({source_title(claim.source), prose(claim.subject), tally(false), tally(true)});
  }
  writer.table(table);
}

void write_claim_table(Writer& writer, const Audit& audit) {
  writer.section("Claims");
  Table table{{{"Claim", 3}, {"Statement", 5}, {"Verdict", 1.2}, {"Evidence", 2.5}}};
  for (const results::ClaimResult& result : audit.run().claims) {
    table.rows.push_back({code(result.claim.id), prose(result.claim.statement),
                          badge(name_of(result.verdict)), brief_evidence(result)});
  }
  writer.table(table);
}

}  // namespace

void write_grounds(Writer& writer, const results::ClaimResult& result) {
  for (const std::string& reading : result.claim.readings) writer.field("Reading", prose(reading));
  for (const results::Evidence& evidence : result.evidence)
    writer.field("Evidence", bounds(evidence_phrase(evidence)));
  writer.field("No proof", prose(result.claim.why_tested));
  writer.field("Note", prose(result.message));
}

void Writer::catalogue(const Audit& audit) {
  if (audit.run().claims.empty()) return;
  if (audit.lists_each_claim()) {
    write_claim_table(*this, audit);
  } else {
    write_source_table(*this, audit);
  }
}

void write_document(Writer& writer, const results::CheckRun& run, const Changes* changes) {
  const Audit audit(run);
  writer.title("An audit of arXiv:1907.04677");
  write_introduction(writer, audit);
  write_unexpected(writer, audit);
  write_changes(writer, changes);
  writer.overview(audit);
  write_findings(writer, audit);
  writer.catalogue(audit);
}

}  // namespace metallic::reports
