#pragma once

#include "audit.hpp"
#include "text/page.hpp"

// The parts that the texts on claims share.
namespace metallic::reports {

/// The id, the verdict and the change. `repair` is null if it was not checked.
void write_repair(TextPage& page, const results::ClaimInfo& claim, const results::ClaimResult* repair);
void write_listing(TextPage& page, const results::ClaimInfo& claim);
void write_warnings(TextPage& page, const results::ClaimResult& result);

/// The settings, the tallies and a line for each finding.
void write_totals(TextPage& page, const Audit& audit);
/// With the conclusion, at most 24 lines of 80 columns.
std::string screenful(const Audit& audit);

}  // namespace metallic::reports
