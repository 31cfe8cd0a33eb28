#include <algorithm>

#include "document/parts.hpp"
#include "phrases.hpp"
#include "places.hpp"

namespace metallic::reports {
namespace {

std::string listing_anchor(const Audit& audit, const results::ClaimResult& repair) {
  const ClaimList all = audit.repaired_algorithms();
  return "listing-" + std::to_string(std::find(all.begin(), all.end(), &repair) - all.begin() + 1);
}

void write_repaired_algorithms(Writer& writer, const Audit& audit) {
  const ClaimList algorithms = audit.repaired_algorithms();
  if (algorithms.empty()) return;
  writer.section("Repaired algorithms");
  writer.paragraph("", prose("These are the texts that were checked. In them `top(a)` is the highest place "
                             "of `a`, `drop(a)` is `a` without its last digit, and `weight(k)` is `m_k`. ") +
                           kMarkLegend);
  for (const results::ClaimResult* result : algorithms) {
    const results::ClaimInfo& claim = result->claim;
    // The filter keeps the listing in sight of the findings that lead to it.
    Lines ids{claim.id};
    for (const results::ClaimResult& other : audit.run().claims) {
      if (other.claim.repair == claim.id) ids.push_back(other.claim.id);
    }
    writer.open_entry(source_title(claim) + ": " + code(claim.id), listing_anchor(audit, *result), ids);
    writer.paragraph("", prose(claim.statement) + " (" + badge(name_of(result->verdict)) + ")");
    for (const std::string& reading : claim.readings) writer.paragraph("", prose(reading));
    writer.listing(claim.listing);
    writer.close_entry();
  }
}

void write_misprints(Writer& writer, const Audit& audit) {
  if (audit.run().misprints.empty()) return;
  writer.section("Misprints");
  writer.paragraph(
      "", "Each has one possible meaning, in which the claims were checked. None counts as a finding.");
  Table table{{{"Where", 3}, {"Correction", 6}}};
  for (const results::Misprint& misprint : audit.misprints())
    table.rows.push_back({full_place_phrase(misprint.place), prose(misprint.correction)});
  writer.table(table);
}

}  // namespace

Rich listing_link(const Audit& audit, const results::ClaimResult& repair) {
  return Span{Span::Style::link, "printed in full below", listing_anchor(audit, repair)};
}

void write_corrections(Writer& writer, const Audit& audit) {
  write_repaired_algorithms(writer, audit);
  write_misprints(writer, audit);
}

}  // namespace metallic::reports
