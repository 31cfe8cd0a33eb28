#include "document/parts.hpp"
#include "formats.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

std::string headline(const Audit& audit) {
  std::size_t spoilt = 0;
  for (const Finding& finding : audit.findings()) spoilt += finding.claims.size();
  if (spoilt == 0) return "";
  return " It reports " + counted(audit.findings().size(), "mistake") + ", affecting " +
         counted(spoilt, "claim") + ".";
}

Rich opening(const Audit& audit) {
  if (!audit.is_of_paper())
    return "This is a machine check of the claims in " + code(subject_phrase(audit.run())) + ".";
  return "This is a machine check of M. Margenstern, " +
         Rich(Span{Span::Style::emphasis, "About Fibonacci trees II: generalized Fibonacci trees"}) + "." +
         headline(audit);
}

void write_introduction(Writer& writer, const Audit& audit) {
  const results::CheckRun& run = audit.run();
  writer.paragraph(
      "", opening(audit) + prose(" A claim is proved if it holds for every `p` and every length in its "
                                 "range, and tested if it held on the cases tried. Codes have dots between "
                                 "their digits, with `c = p-4` and `d = p-3`."));
  for (const auto& tally : tallies_by_form(run))
    writer.paragraph(capitalised(tally.first), tally.second + ".");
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
    write_refutation(writer, first);
    writer.close_entry();
  }
}

void write_warnings(Writer& writer, const Audit& audit) {
  if (audit.warned().empty()) return;
  writer.section("Warnings");
  for (const results::ClaimResult* result : audit.warned()) {
    for (const std::string& warning : result->warnings)
      writer.paragraph("", code(result->claim.id) + " (" + badge(name_of(result->verdict)) + "): " + warning);
  }
}

void write_expected_refutations(Writer& writer, const Audit& audit) {
  if (!audit.expected_refutations().empty()) writer.section("Refuted, as expected");
  std::size_t count = 0;
  for (const results::ClaimResult* result : audit.expected_refutations()) {
    writer.open_entry(code(result->claim.id), "refuted-" + std::to_string(++count), {result->claim.id});
    writer.field("Claim", prose(result->claim.statement));
    write_refutation(writer, *result);
    writer.close_entry();
  }
}

}  // namespace

void write_document(Writer& writer, const Audit& audit, const Changes* changes) {
  if (audit.layout().summary) {
    write_summary(writer, audit);
    write_warnings(writer, audit);
    write_changes(writer, changes);
    return;
  }
  writer.title((audit.is_of_paper() ? "An audit of " : "A check of ") + shown(subject_phrase(audit.run())));
  write_introduction(writer, audit);
  write_warnings(writer, audit);
  write_unexpected(writer, audit);
  write_changes(writer, changes);
  writer.overview(audit);
  write_findings(writer, audit);
  write_corrections(writer, audit);
  write_expected_refutations(writer, audit);
  writer.catalogue(audit);
}

}  // namespace metallic::reports
