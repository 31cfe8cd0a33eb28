#pragma once

#include <string>

#include "metallic/reports/render.hpp"

// Made-up results, so that the tests of the formats do not depend on the catalogue.
namespace metallic::testing {

/// Markup of every format, a terminal's escape sequence, and bytes that are no UTF-8.
extern const std::string kAwkwardText;

results::ClaimResult true_claim(const std::string& id, results::Verdict verdict = results::Verdict::proved);
/// Its repair is `SOURCE/repaired`.
results::ClaimResult false_claim(const std::string& id, results::Severity severity);

/// Eight claims as expected: a slip, then an error that spoils two claims, their repairs, and others.
results::CheckRun small_audit();
/// These hold `text` wherever a string may stand.
results::CheckRun audit_saying(const std::string& text);
results::FuzzRun fuzz_saying(const std::string& text);
results::ProveRun proof_saying(const std::string& text);

std::size_t occurrences(const std::string& text, const std::string& part);
/// What xmllint finds at an XPath. Fails the test if the text is not well-formed.
std::string xpath(const std::string& xml, const std::string& path);

}  // namespace metallic::testing
