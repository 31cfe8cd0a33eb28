#pragma once

#include <optional>
#include <string>

#include "metallic/claims/check.hpp"

namespace metallic::claims {

/// How much testing an effort stands for.
struct Budget {
  /// For each listed p.
  std::int64_t exhaustive_cases;
  std::int64_t random_cases;
  std::int64_t max_length;
};

Budget budget_of(Effort effort);
Budget budget_of(Effort effort, const Claim& claim);

/// Such as `5..12,1000`.
std::string describe_p(const std::vector<std::int64_t>& increasing);

/// What a testing engine found.
struct Search {
  results::Evidence evidence;
  std::optional<cases::Case> failing{};
  /// Whether every smaller case passed, so that a run on its p alone finds the same one.
  bool first_in_order = false;
  /// Not empty if the search is worth nothing: the cause.
  std::string shortfall{};
  /// The cases that the oracles could not settle. They are dear, so a search stops after a few.
  std::int64_t open = 0;
  /// The first of those among the smallest cases.
  std::vector<cases::Case> smallest_open{};
};

cases::Case shrunk(const Claim& claim, const cases::Case& failing, const cases::PList& p_list);

/// Small cases in increasing order of p and then of size, so that the first failure is the smallest.
Search search_exhaustively(const Claim& claim, const cases::PList& p_list, const Budget& budget);

/// Structured cases through RapidCheck; a failure is shrunk.
Search search_randomly(const Claim& claim, const cases::PList& p_list, const Budget& budget,
                       std::uint64_t seed);

}  // namespace metallic::claims
