#pragma once

#include <map>
#include <string>
#include <vector>

#include "metallic/reports/render.hpp"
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
  explicit Audit(const results::CheckRun& run, const Layout& layout = {});

  const results::CheckRun& run() const { return *run_; }
  const Layout& layout() const { return layout_; }
  /// False for the claims of users' files, which have no findings, places or repairs.
  bool is_of_paper() const { return run_->files.empty(); }
  /// The claims that are refuted as recorded, by mistake, in the layout's order.
  const std::vector<Finding>& findings() const { return findings_; }
  /// The findings of the highest severity that the run has.
  std::vector<Finding> gravest() const;
  /// In the order of the paper.
  std::vector<results::Misprint> misprints() const;
  ClaimList repaired_algorithms() const;
  /// Users' claims that are refuted, as their files expect.
  ClaimList expected_refutations() const;
  ClaimList warned() const;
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
  Layout layout_;
  std::vector<Finding> findings_;
  std::vector<ClaimList> surprises_;
  std::vector<ClaimList> sources_;
  std::map<std::string, const results::ClaimResult*> by_id_;
};

bool is_as_expected(const results::ClaimResult& result);
bool is_repaired_algorithm(const results::ClaimResult& result);
bool has_changed_lines(const std::vector<results::ListingLine>& listing);

}  // namespace metallic::reports
