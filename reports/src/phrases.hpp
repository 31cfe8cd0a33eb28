#pragma once

#include <string>

#include "audit.hpp"
#include "fuzz/wording.hpp"
#include "metallic/reports/changes.hpp"
#include "strings.hpp"

// What every format says in the same words. The results are plain text, not yet escaped for any format.
namespace metallic::reports {

/// Such as `p = 5, n = 1, h = 1`, no value longer than `most`.
std::string case_phrase(const results::Counterexample& found, std::size_t most = kMostShown);
/// Such as `exhaustive, 3 cases: in increasing order`.
std::string evidence_phrase(const results::Evidence& evidence);
/// Such as `exhaustive 6,000 cases, proof`.
std::string brief_evidence(const results::ClaimResult& result);
/// The verdict of a repair, which may be null.
std::string repair_verdict(const results::ClaimResult* repair);
/// Why a claim is not as expected.
std::string surprise_phrase(const results::ClaimResult& result);
/// The ids, or the first `most` of them and a count of the rest.
std::string ids_phrase(const ClaimList& claims, std::size_t most);

/// The lines of a listing, after a column of marks if some are changed.
Lines marked_lines(const std::vector<results::ListingLine>& listing);
inline constexpr const char* kMarkLegend =
    "A + marks each line that the repair changes or adds, and a - each that it drops.";

/// Such as `7 proved, 3 tested`.
std::string verdicts_phrase(const ClaimList& claims);
/// Such as `12 claims: 7 proved, 3 tested, 2 refuted`.
std::string tally_phrase(const ClaimList& claims);
/// A tally for each form of claim that the run has, such as `printed` and `12 claims: ...`.
results::Inputs tallies_by_form(const results::CheckRun& run);
/// Such as `44 findings: 9 errors, 20 edges, 15 slips`.
std::string findings_phrase(const std::vector<Finding>& findings);
/// What was checked: the paper, or the files.
std::string subject_phrase(const results::CheckRun& run);
/// Seed, effort and shard.
std::string settings_phrase(const results::CheckRun& run);
/// `check`, `fuzz` or `prove`.
std::string_view kind_of(const results::Run& run);
/// Such as `proved -> refuted`.
std::string change_phrase(const Change& change);

/// One sentence on how the run ended.
std::string conclusion(const results::CheckRun& run);
std::string conclusion(const results::ProveRun& run);
std::string conclusion(const Changes& changes);

}  // namespace metallic::reports
