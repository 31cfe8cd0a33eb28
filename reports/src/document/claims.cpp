#include <algorithm>

#include "document/parts.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

void write_each_claim(Writer& writer, const Audit& audit) {
  std::size_t count = 0;
  for (const results::ClaimResult& result : audit.run().claims) {
    writer.open_entry(code(result.claim.id) + ": " + badge(name_of(result.verdict)),
                      "claim-" + std::to_string(++count), {});
    write_grounds(writer, result);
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
    table.rows.push_back({source_title(claim), prose(claim.subject), tally(false), tally(true)});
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

Rich bounds(std::string text) {
  for (const std::string_view largest : {"10^18", "1000000000000000000"}) {
    if (const std::size_t at = text.find(largest); at != std::string::npos)
      text.replace(at, largest.size(), "`10^{18}`");
  }
  return prose(text);
}

void write_grounds(Writer& writer, const results::ClaimResult& result) {
  for (const std::string& warning : result.warnings) writer.field("Warning", warning);
  writer.field("Where", full_place_phrase(result.claim.place));
  if (!result.claim.listing.empty()) writer.listing(result.claim.listing);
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
  if (!audit.is_of_paper()) write_each_claim(*this, audit);
}

}  // namespace metallic::reports
