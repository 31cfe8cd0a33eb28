#pragma once

#include <map>
#include <string>
#include <vector>

#include "metallic/results/run.hpp"

namespace metallic::reports {

using ClaimList = std::vector<const results::ClaimResult*>;

/// One mistake of the paper.
struct Finding {
  /// The claims that it spoils, in the order of the paper.
  ClaimList claims;
  /// The first of the gravest claims, whose counterexample stands for all.
  const results::ClaimResult* lead = nullptr;

  results::Severity severity() const { return lead->claim.severity.value_or(results::Severity::error); }
};

/// A check run, sorted for its readers. It points into the run.
class Audit {
 public:
  explicit Audit(const results::CheckRun& run);

  const results::CheckRun& run() const { return *run_; }
  /// The claims that are refuted as recorded, by mistake, the gravest first.
  const std::vector<Finding>& findings() const { return findings_; }
  /// The claims that are not as expected. Those that are undecided for one cause share a list.
  const std::vector<ClaimList>& surprises() const { return surprises_; }
  /// The claims by source, in the order of the paper.
  const std::vector<ClaimList>& sources() const { return sources_; }
  /// Whether the claims are few, or were chosen, so that the reader wants to see each.
  bool lists_each_claim() const;
  /// Null if the run does not hold the claim.
  const results::ClaimResult* find(const std::string& id) const;

 private:
  const results::CheckRun* run_;
  std::vector<Finding> findings_;
  std::vector<ClaimList> surprises_;
  std::vector<ClaimList> sources_;
  std::map<std::string, const results::ClaimResult*> by_id_;
};

bool is_as_expected(const results::ClaimResult& result);

}  // namespace metallic::reports
