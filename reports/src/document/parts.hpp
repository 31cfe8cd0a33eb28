#pragma once

#include "document/writer.hpp"

// The parts that documents share.
namespace metallic::reports {

std::string finding_anchor(std::size_t index);
/// Such as `p = 5, n = 1`, as formulas.
Rich rich_case(const results::Counterexample& found);
/// The engines describe their bounds in plain text, in which the largest p is the one formula.
Rich bounds(std::string text);
/// What is claimed or true: a value or a few words.
Rich rich_value(const std::string& value);

/// The case, the two values, the working, the trace and the picture.
void write_counterexample(Writer& writer, const std::string& label, const results::Counterexample& found);
/// With its replay command; nothing if the claim has no counterexample.
void write_refutation(Writer& writer, const results::ClaimResult& result);
void write_findings(Writer& writer, const Audit& audit);
/// The repaired algorithms in full, and the misprints.
void write_corrections(Writer& writer, const Audit& audit);
/// A link to the listing of a repaired algorithm.
Rich listing_link(const Audit& audit, const results::ClaimResult& repair);
/// The counts and the gravest findings.
void write_summary(Writer& writer, const Audit& audit);
/// The warnings, the place, the text, the readings, the evidence and, for a true claim, why it has no proof.
void write_grounds(Writer& writer, const results::ClaimResult& result);

}  // namespace metallic::reports
