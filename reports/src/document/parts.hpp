#pragma once

#include "document/writer.hpp"

// The parts that documents share.
namespace metallic::reports {

/// Such as `Lemma 5` for `lemma-5`.
std::string source_title(const std::string& source);
std::string finding_anchor(std::size_t index);
/// Such as `p = 5, n = 1`, as formulas.
Rich rich_case(const results::Counterexample& found);
/// What is claimed or true: a value or a few words.
Rich rich_value(const std::string& value);

/// The case, the two values, the working, the trace and the picture.
void write_counterexample(Writer& writer, const std::string& label, const results::Counterexample& found);
void write_findings(Writer& writer, const Audit& audit);
/// The readings, the evidence and, for a true claim, why it has no proof.
void write_grounds(Writer& writer, const results::ClaimResult& result);

}  // namespace metallic::reports
