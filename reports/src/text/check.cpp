#include <fmt/format.h>

#include <algorithm>

#include "formats.hpp"
#include "phrases.hpp"
#include "places.hpp"
#include "text/parts.hpp"

namespace metallic::reports {
namespace {

constexpr std::size_t kMostIds = 8;

void write_finding(TextPage& page, const Audit& audit, const Finding& finding) {
  const results::ClaimResult& lead = *finding.lead;
  page.gap();
  page.line(fmt::format("{}: refuted ({})", lead.claim.id, name_of(finding.severity())));
  page.field("where", full_place_phrase(lead.claim.place));
  page.field("printed", plain_text(lead.claim.statement));
  if (lead.counterexample) page.counterexample(*lead.counterexample);
  ClaimList others = finding.claims;
  std::erase(others, &lead);
  page.field("also", ids_phrase(others, kMostIds));
  write_repair(page, lead.claim, audit.find(lead.claim.repair));
  if (lead.counterexample) page.verbatim("replay", lead.counterexample->replay);
}

void write_claim_list(TextPage& page, const Audit& audit) {
  std::size_t width = 0;
  for (const auto& result : audit.run().claims) width = std::max(width, result.claim.id.size());
  for (const auto& result : audit.run().claims) {
    page.wrapped(fmt::format("{:{}}  {:7}  ", result.claim.id, width, name_of(result.verdict)),
                 brief_evidence(result));
    write_warnings(page, result);
    if (!audit.is_of_paper()) page.field("no proof", plain_text(result.claim.why_tested));
  }
}

void write_warned_claims(TextPage& page, const Audit& audit) {
  for (const results::ClaimResult* result : audit.warned()) {
    page.line(fmt::format("{}: {}", result->claim.id, name_of(result->verdict)));
    write_warnings(page, *result);
  }
}

/// Users get the working at once; a long trace is left to `explain`.
void write_refutation(TextPage& page, const results::ClaimResult& result) {
  constexpr std::size_t kLongestTrace = 24;
  if (!result.counterexample) return;
  page.counterexample(*result.counterexample);
  if (result.claim.form == results::Form::user) {
    results::Discrepancy discrepancy = result.counterexample->discrepancy;
    if (discrepancy.trace.size() > kLongestTrace) discrepancy.trace.clear();
    page.steps(discrepancy);
  }
  page.verbatim("replay", result.counterexample->replay);
}

void write_details(TextPage& page, const Audit& audit) {
  for (const Finding& finding : audit.findings()) write_finding(page, audit, finding);
  for (const results::ClaimResult* result : audit.expected_refutations()) {
    page.gap();
    page.line(result->claim.id + ": refuted, as expected");
    write_refutation(page, *result);
  }
  for (const results::ClaimResult* result : audit.repaired_algorithms()) {
    page.gap();
    page.line(fmt::format("{}: {}", result->claim.id, name_of(result->verdict)));
    write_listing(page, result->claim);
  }
  if (audit.run().misprints.empty()) return;
  page.gap();
  page.line(counted(audit.run().misprints.size(), "misprint"));
  for (const results::Misprint& misprint : audit.misprints()) {
    page.wrapped("  ", full_place_phrase(misprint.place));
    page.wrapped("    ", plain_text(misprint.correction));
  }
}

void write_surprises(TextPage& page, const std::vector<ClaimList>& surprises) {
  if (surprises.empty()) return;
  page.gap();
  page.line(fmt::format("{:!^80}", " NOT AS EXPECTED "));
  for (const ClaimList& claims : surprises) {
    page.wrapped("", ids_phrase(claims, kMostIds));
    page.field("verdict", surprise_phrase(*claims.front()));
    write_refutation(page, *claims.front());
  }
}

}  // namespace

std::string to_text(const Audit& audit) {
  TextPage page;
  if (audit.lists_each_claim() && !audit.layout().summary) {
    write_claim_list(page, audit);
  } else {
    write_warned_claims(page, audit);
  }
  if (!audit.layout().summary) {
    write_details(page, audit);
    write_totals(page, audit);
  }
  write_surprises(page, audit.surprises());
  page.gap();
  if (audit.layout().summary) return page.text() + screenful(audit);
  page.line(conclusion(audit.run()));
  return page.text();
}

}  // namespace metallic::reports
