#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "metallic/results/counterexample.hpp"
#include "metallic/results/verdict.hpp"

namespace metallic::results {

/// What one engine did for a claim.
struct Evidence {
  Method method = Method::exhaustive;
  /// Cases run, or obligations decided.
  std::uint64_t cases = 0;
  /// The bounds of a test, or what a proof decided.
  std::string detail{};
  /// The lemmas that a proof rests on.
  std::vector<std::string> uses{};
};

/// What the catalogue says of a claim.
struct ClaimInfo {
  std::string id{};
  std::string source{};
  /// Prose: what the source is about.
  std::string subject{};
  Form form = Form::printed;
  /// Prose.
  std::string statement{};
  /// Prose: how slips of notation were read.
  std::vector<std::string> readings{};
  /// For a refuted claim: the id of its repair.
  std::string repair{};
  /// For a refuted claim: claims spoilt by one mistake share this key.
  std::string finding{};
  /// Prose, for a refuted claim: what the repair changes.
  std::string change{};
  std::optional<Severity> severity{};
  /// Prose: why the claim is not proved.
  std::string why_tested{};
};

struct ClaimResult {
  ClaimInfo claim{};
  Verdict verdict = Verdict::unknown;
  /// The recorded verdict, as far as the chosen p and effort can reach it.
  Verdict expected = Verdict::unknown;
  std::vector<Evidence> evidence{};
  std::optional<Counterexample> counterexample{};
  /// The cause of an `unknown`, an `error` or a `skipped`.
  std::string message{};
};

/// Part `index`, counted from 1, of `count`.
struct Shard {
  std::int64_t index = 1;
  std::int64_t count = 1;
};

struct CheckRun {
  std::string version{};
  std::string solver{};
  std::uint64_t seed = 1;
  std::string effort{};
  /// The list given with --p; empty for the default.
  std::string p_list{};
  /// The p, lengths and numbers of cases, in words.
  std::string ranges{};
  /// The ids given on the command line; none for all claims.
  std::vector<std::string> selection{};
  /// The ids of the chosen claims, over all shards, in the order of the paper.
  std::vector<std::string> planned{};
  Shard shard{};
  /// In the order of the paper.
  std::vector<ClaimResult> claims{};
};

}  // namespace metallic::results
