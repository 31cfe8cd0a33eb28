#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "metallic/cases/case.hpp"
#include "metallic/cases/p_list.hpp"
#include "metallic/results/check_run.hpp"

namespace metallic::claims {

using results::Discrepancy;
using results::Form;
using results::Severity;
using results::Verdict;

/// What a claim says of one case.
struct Outcome {
  /// It is `open` if the oracles cannot tell.
  enum class Kind { holds, fails, not_applicable, open };

  Kind kind;
  Discrepancy discrepancy{};
  /// Those of the interpreter, if it ran.
  std::int64_t steps = 0;

  bool failed() const { return kind == Kind::fails; }
  bool applies() const { return kind == Kind::holds || failed(); }
};

inline Outcome holds() { return {Outcome::Kind::holds}; }
inline Outcome fails(Discrepancy discrepancy) { return {Outcome::Kind::fails, std::move(discrepancy)}; }
/// The case is outside the claim's hypotheses and is not counted.
inline Outcome not_applicable() { return {Outcome::Kind::not_applicable}; }

/// How Z3 decides a claim. It is proved when the formula and all the lemmas are.
struct Proof {
  /// In the language of `metallic prove`. A free variable that has the name of one of the claim's
  /// variables stands for the same number. For a refuted claim, Z3 must refute the formula.
  std::string formula{};
  /// A near miss of a true formula, which must be refuted: the first `from` in it becomes `to`.
  struct Twin {
    std::string from{};
    std::string to{};
  } twin{};
  /// Names in the library of lemmas in proofs/.
  std::vector<std::string> lemmas{};

  bool empty() const { return formula.empty() && lemmas.empty(); }
};

/// What is recorded of a false claim.
struct Erratum {
  /// The id of a claim in form `repaired`.
  std::string repair{};
  /// Prose: one sentence on what the repair changes.
  std::string change{};
  Severity severity = Severity::error;
  /// Shared by the claims that one mistake spoils. By default, those with one repair are one finding.
  std::string finding{};
  /// The claim fails for every p in here and for no other.
  cases::PRange fails_for{};
};

struct Text;

/// One statement, given to every engine that applies. For "prose" see results/counterexample.hpp.
struct Claim {
  /// `SOURCE` or `SOURCE/...`.
  std::string id{};
  Form form = Form::printed;
  /// Prose, in our own words.
  std::string statement{};
  /// Prose: a sentence for each slip of notation and how it is read.
  std::vector<std::string> readings{};
  cases::Domain domain{};
  /// The p that the claim speaks of.
  cases::PRange p_range{};
  /// Pure and thread-safe. An exception is a fault of the harness, never a refutation. Without it, the
  /// claim rests on its lemmas alone.
  std::function<Outcome(const cases::Case&)> check{};
  /// Scales the numbers of cases, for a claim whose cases are dear or whose faults are rare.
  double case_scale = 1;
  /// Scales the longest word and the largest index of random cases.
  double length_scale = 1;
  Proof proof{};
  /// Prose, for a true claim without a proof.
  std::string why_tested{};
  /// Only ever compared with the computed verdict.
  Verdict recorded = Verdict::proved;
  Erratum erratum{};
  results::Place place{};
  /// What `id` starts with, and prose on what that is about. The catalogue fills in both.
  std::string source{};
  std::string subject{};
  std::vector<results::ListingLine> listing{};
  /// For one that a `.metallic` file declares.
  std::shared_ptr<const Text> text{};
};

using Claims = std::vector<Claim>;

results::ClaimInfo describe(const Claim& claim);

}  // namespace metallic::claims
