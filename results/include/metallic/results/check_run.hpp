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

/// Where something stands in the paper.
struct Place {
  /// Such as `2.2`. Empty for what is not the paper's.
  std::string section{};
  /// Such as `Lemma 5`, `Table 4` or `equation (9)`.
  std::string item{};
  /// Such as `statement`, `proof`, `caption`, `text before` or `text after`.
  std::string part{};
  /// Of the paper's LaTeX source. It gives the paper's order.
  std::int64_t line = 0;
};

/// A slip of notation with one possible meaning.
struct Misprint {
  Place place{};
  /// Prose: what is printed, and what is meant.
  std::string correction{};
};

struct ListingLine {
  std::string text{};
  /// Whether a repair changed or added it.
  bool changed = false;
  /// A line of the original that the repair drops with nothing in its place. It counts as changed too.
  bool removed = false;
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
  Place place{};
  /// The text that is run and proved, for a claim or an algorithm that is given as text.
  std::vector<ListingLine> listing{};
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
  /// How the text may say something else than was meant.
  std::vector<std::string> warnings{};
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
  /// The `.metallic` files whose claims these are; none for the catalogue.
  std::vector<std::string> files{};
  /// Of the paper, in a run of the whole catalogue.
  std::vector<Misprint> misprints{};
  /// Whether a signal ended the run before all its claims were checked.
  bool incomplete = false;
};

}  // namespace metallic::results
