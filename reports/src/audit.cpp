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

std::string finding_key(const results::ClaimResult& result) {
  if (result.verdict != results::Verdict::refuted || !is_as_expected(result)) return "";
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

Audit::Audit(const results::CheckRun& run)
    : run_(&run), surprises_(grouped(run, surprise_key)), sources_(grouped(run, source_key)) {
  for (const ClaimList& claims : grouped(run, finding_key))
    findings_.push_back({claims, *std::min_element(claims.begin(), claims.end(), is_graver)});
  std::stable_sort(findings_.begin(), findings_.end(),
                   [](const Finding& a, const Finding& b) { return a.severity() > b.severity(); });
  for (const results::ClaimResult& result : run.claims) by_id_.emplace(result.claim.id, &result);
}

bool Audit::lists_each_claim() const {
  constexpr std::size_t kMostListed = 30;
  return run_->claims.size() <= kMostListed || !run_->selection.empty();
}

const results::ClaimResult* Audit::find(const std::string& id) const {
  const auto found = by_id_.find(id);
  return found == by_id_.end() ? nullptr : found->second;
}

}  // namespace metallic::reports
