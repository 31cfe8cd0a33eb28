#include <fmt/core.h>

#include <algorithm>

#include "formats.hpp"
#include "metallic/reports/render.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {
namespace {

constexpr std::size_t kMostIds = 8;

void write_repair(TextPage& page, const results::ClaimInfo& claim, const results::ClaimResult* repair) {
  if (claim.repair.empty()) return;
  page.field("repair", fmt::format("{} ({}){}{}", claim.repair, repair_verdict(repair),
                                   claim.change.empty() ? "" : ": ", plain_text(claim.change)));
}

void write_finding(TextPage& page, const Audit& audit, const Finding& finding) {
  const results::ClaimResult& lead = *finding.lead;
  page.gap();
  page.line(fmt::format("{}: refuted ({})", lead.claim.id, name_of(finding.severity())));
  page.field("printed", plain_text(lead.claim.statement));
  if (lead.counterexample) page.counterexample(*lead.counterexample);
  ClaimList others = finding.claims;
  std::erase(others, &lead);
  page.field("also", ids_phrase(others, kMostIds));
  write_repair(page, lead.claim, audit.find(lead.claim.repair));
  if (lead.counterexample) page.verbatim("replay", lead.counterexample->replay);
}

void write_claim_list(TextPage& page, const results::CheckRun& run) {
  std::size_t width = 0;
  for (const auto& result : run.claims) width = std::max(width, result.claim.id.size());
  for (const auto& result : run.claims) {
    page.wrapped(fmt::format("{:{}}  {:7}  ", result.claim.id, width, name_of(result.verdict)),
                 brief_evidence(result));
  }
}

/// The counterexample in at most `room` columns. The case comes first; the two values share what is left.
std::string brief_counterexample(const results::Counterexample& found, std::size_t room) {
  constexpr std::size_t kLongestInput = 21;
  constexpr std::size_t kShortestValue = 7;
  std::string text = case_phrase(found, kLongestInput);
  for (std::size_t at = 0; (at = text.find(" = ")) != std::string::npos;) text.replace(at, 3, "=");
  std::erase(text, ',');
  const std::string claimed = plain_text(found.discrepancy.claimed);
  const std::string actual = plain_text(found.discrepancy.actual);
  const std::size_t used = text.size() + std::string_view(":  vs ").size();
  if (claimed.empty() || used + 2 * kShortestValue > room) return shown(text, room);
  const std::size_t left = room - used;
  const std::string truth = shown(actual, std::max(left / 2, left - std::min(left, claimed.size())));
  return text + ": " + shown(claimed, left - std::min(left, truth.size())) + " vs " + truth;
}

void write_errata_lines(TextPage& page, const std::vector<Finding>& findings) {
  constexpr std::size_t kWidestName = 42;
  if (findings.empty()) return;
  Lines names;
  std::size_t width = 0;
  for (const Finding& finding : findings) {
    const std::size_t others = finding.claims.size() - 1;
    names.push_back(finding.lead->claim.id + (others > 0 ? fmt::format(" +{}", others) : ""));
    width = std::max(width, std::min(names.back().size(), kWidestName));
  }
  page.gap();
  page.line(counted(findings.size(), "finding") +
            ", the gravest first (smallest counterexample: claimed vs actual)");
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const std::string start =
        fmt::format("  {:5}  {:{}}  ", name_of(findings[i].severity()), names[i], width);
    const auto& found = findings[i].lead->counterexample;
    const std::size_t room = TextPage::kWidth - std::min(start.size(), TextPage::kWidth / 2 + 20);
    page.line(start + (found ? brief_counterexample(*found, room) : ""));
  }
}

void write_surprises(TextPage& page, const std::vector<ClaimList>& surprises) {
  if (surprises.empty()) return;
  page.gap();
  page.line(fmt::format("{:!^{}}", " NOT AS EXPECTED ", TextPage::kWidth));
  for (const ClaimList& claims : surprises) {
    page.wrapped("", ids_phrase(claims, kMostIds));
    page.field("verdict", surprise_phrase(*claims.front()));
    if (const auto& found = claims.front()->counterexample) {
      page.counterexample(*found);
      page.verbatim("replay", found->replay);
    }
  }
}

}  // namespace

std::string to_text(const results::CheckRun& run) {
  const Audit audit(run);
  TextPage page;
  if (audit.lists_each_claim()) write_claim_list(page, run);
  for (const Finding& finding : audit.findings()) write_finding(page, audit, finding);
  page.gap();
  page.wrapped("",
               "arXiv:1907.04677, " + settings_phrase(run) + (run.ranges.empty() ? "" : "; " + run.ranges));
  for (const auto& tally : tallies_by_form(run)) page.field(tally.first, tally.second);
  if (!audit.lists_each_claim() || audit.findings().size() > 1) write_errata_lines(page, audit.findings());
  write_surprises(page, audit.surprises());
  page.gap();
  page.line(conclusion(run));
  return page.text();
}

std::string explain(const results::ClaimResult& result, const results::ClaimResult* repair) {
  const results::ClaimInfo& claim = result.claim;
  TextPage page;
  page.line(fmt::format("{}: {}{}", claim.id, name_of(result.verdict),
                        claim.severity ? fmt::format(" ({})", name_of(*claim.severity)) : ""));
  page.field("subject", plain_text(claim.subject));
  page.field(name_of(claim.form), plain_text(claim.statement));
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
