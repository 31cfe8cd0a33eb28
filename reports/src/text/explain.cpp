#include <fmt/format.h>

#include "phrases.hpp"
#include "places.hpp"
#include "text/parts.hpp"

namespace metallic::reports {

void write_repair(TextPage& page, const results::ClaimInfo& claim, const results::ClaimResult* repair) {
  if (claim.repair.empty()) return;
  page.field("repair", fmt::format("{} ({}){}{}", claim.repair, repair_verdict(repair),
                                   claim.change.empty() ? "" : ": ", plain_text(claim.change)));
}

void write_listing(TextPage& page, const results::ClaimInfo& claim) {
  page.verbatim("text", joined(marked_lines(claim.listing), "\n"));
  if (has_changed_lines(claim.listing)) page.field("", kMarkLegend);
}

void write_warnings(TextPage& page, const results::ClaimResult& result) {
  for (const std::string& warning : result.warnings) page.field("warning", warning);
}

std::string explain(const results::ClaimResult& result, const results::ClaimResult* repair) {
  const results::ClaimInfo& claim = result.claim;
  TextPage page;
  page.line(fmt::format("{}: {}{}", claim.id, name_of(result.verdict),
                        claim.severity ? fmt::format(" ({})", name_of(*claim.severity)) : ""));
  write_warnings(page, result);
  page.field("where", full_place_phrase(claim.place));
  page.field("subject", plain_text(claim.subject));
  page.field(claim.form == results::Form::user ? "claim" : name_of(claim.form), plain_text(claim.statement));
  write_listing(page, claim);
  for (const std::string& reading : claim.readings) page.field("reading", plain_text(reading));
  for (const auto& evidence : result.evidence) page.field("evidence", evidence_phrase(evidence));
  page.field("no proof", plain_text(claim.why_tested));
  if (const auto& found = result.counterexample) {
    page.counterexample(*found);
    page.steps(found->discrepancy);
    page.verbatim("replay", found->replay);
  }
  write_repair(page, claim, repair);
  if (repair != nullptr) {
    page.field("repaired", plain_text(repair->claim.statement));
    write_listing(page, repair->claim);
    page.field("evidence", brief_evidence(*repair));
  }
  if (is_as_expected(result)) page.field("note", result.message);
  for (const results::ClaimResult* checked : {&result, repair}) {
    if (checked != nullptr && !is_as_expected(*checked))
      page.wrapped("NOT AS EXPECTED: ", checked->claim.id + " is " + surprise_phrase(*checked));
  }
  return page.text();
}

}  // namespace metallic::reports
