#include "audit.hpp"

#include <algorithm>

namespace metallic::reports {
namespace {

/// Groups in the order of their first claims. A claim whose key is empty is left out.
template <class Key>
std::vector<ClaimList> grouped(const results::CheckRun& run, const Key& key_of) {
  std::vector<ClaimList> groups;
  std::map<std::string, std::size_t> places;
  for (const results::ClaimResult& result : run.claims) {
    const std::string key = key_of(result);
    if (key.empty()) continue;
    const auto place = places.emplace(key, groups.size());
    if (place.second) groups.emplace_back();
    groups[place.first->second].push_back(&result);
  }
  return groups;
}

ClaimList those(const results::CheckRun& run, bool (*wanted)(const results::ClaimResult&)) {
  ClaimList claims;
  for (const results::ClaimResult& result : run.claims) {
    if (wanted(result)) claims.push_back(&result);
  }
  return claims;
}

bool is_refuted_as_expected(const results::ClaimResult& result) {
  return result.verdict == results::Verdict::refuted && is_as_expected(result);
}

std::string finding_key(const results::ClaimResult& result) {
  if (!is_refuted_as_expected(result)) return "";
  if (!result.claim.finding.empty()) return result.claim.finding;
  return result.claim.repair.empty() ? result.claim.id : result.claim.repair;
}

std::string surprise_key(const results::ClaimResult& result) {
  if (is_as_expected(result)) return "";
  if (result.message.empty() || result.counterexample) return "claim " + result.claim.id;
  return std::string(name_of(result.verdict)) + " " + result.message;
}

std::string source_key(const results::ClaimResult& result) { return "source " + result.claim.source; }

bool is_graver(const results::ClaimResult* a, const results::ClaimResult* b) {
  return a->claim.severity > b->claim.severity;
}

}  // namespace

bool is_as_expected(const results::ClaimResult& result) {
  return exit_status(result) == results::ExitStatus::as_expected;
}

bool has_changed_lines(const std::vector<results::ListingLine>& listing) {
  return std::any_of(listing.begin(), listing.end(), [](const auto& line) { return line.changed; });
}

bool is_repaired_algorithm(const results::ClaimResult& result) {
  return result.claim.form == results::Form::repaired && has_changed_lines(result.claim.listing);
}

Audit::Audit(const results::CheckRun& run, const Layout& layout)
    : run_(&run),
      layout_(layout),
      surprises_(grouped(run, surprise_key)),
      sources_(grouped(run, source_key)) {
  for (const results::ClaimResult& result : run.claims) by_id_.emplace(result.claim.id, &result);
  if (!is_of_paper()) return;
  for (const ClaimList& claims : grouped(run, finding_key))
    findings_.push_back({claims, *std::min_element(claims.begin(), claims.end(), is_graver)});
  std::stable_sort(findings_.begin(), findings_.end(), [&](const Finding& a, const Finding& b) {
    if (layout.order == Order::gravest_first && a.severity() != b.severity())
      return a.severity() > b.severity();
    return a.lead->claim.place.line < b.lead->claim.place.line;
  });
}

std::vector<Finding> Audit::gravest() const {
  results::Severity highest = results::Severity::slip;
  for (const Finding& finding : findings_) highest = std::max(highest, finding.severity());
  std::vector<Finding> gravest = findings_;
  std::erase_if(gravest, [&](const Finding& finding) { return finding.severity() != highest; });
  return gravest;
}

std::vector<results::Misprint> Audit::misprints() const {
  std::vector<results::Misprint> misprints = run_->misprints;
  std::stable_sort(misprints.begin(), misprints.end(),
                   [](const auto& a, const auto& b) { return a.place.line < b.place.line; });
  return misprints;
}

ClaimList Audit::repaired_algorithms() const { return those(*run_, is_repaired_algorithm); }

ClaimList Audit::expected_refutations() const {
  return is_of_paper() ? ClaimList() : those(*run_, is_refuted_as_expected);
}

ClaimList Audit::warned() const {
  return those(*run_, [](const results::ClaimResult& result) { return !result.warnings.empty(); });
}

bool Audit::lists_each_claim() const {
  constexpr std::size_t kMostListed = 30;
  return run_->claims.size() <= kMostListed || !run_->selection.empty() || !is_of_paper();
}

const results::ClaimResult* Audit::find(const std::string& id) const {
  const auto found = by_id_.find(id);
  return found == by_id_.end() ? nullptr : found->second;
}

}  // namespace metallic::reports
