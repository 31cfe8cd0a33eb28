#include <fmt/core.h>

#include "engines/engine.hpp"
#include "metallic/cases/enumerate.hpp"

namespace metallic::claims {
namespace {

/// A claim about rare nodes may look at this many cases for each one that its budget allows.
constexpr std::int64_t kLooksPerCase = 3;

}  // namespace

Search search_exhaustively(const Claim& claim, const cases::PList& p_list, const Budget& budget) {
  Search search{{results::Method::exhaustive}};
  bool complete = true;
  std::int64_t fewest_looks = kLooksPerCase * budget.exhaustive_cases;
  for (const std::int64_t p : p_list.listed) {
    std::int64_t applied = 0;
    std::int64_t looks = 0;
    const bool ran_out = cases::enumerate(claim.domain, p, [&](const cases::Case& input) {
      const Outcome outcome = claim.check(input);
      ++looks;
      if (outcome.kind != Outcome::Kind::not_applicable) ++applied;
      if (outcome.failed()) search.failing = input;
      return !search.failing && applied < budget.exhaustive_cases &&
             looks < kLooksPerCase * budget.exhaustive_cases;
    });
    search.evidence.cases += static_cast<std::uint64_t>(applied);
    if (search.failing) {
      search.evidence.detail = "in increasing order, up to the first that fails";
      return search;
    }
    complete = complete && ran_out;
    if (!ran_out) fewest_looks = std::min(fewest_looks, looks);
  }
  search.evidence.detail =
      fmt::format("{} for each p in {}",
                  complete ? "every input" : fmt::format("the {} smallest inputs or more", fewest_looks),
                  describe_p(p_list.listed));
  return search;
}

}  // namespace metallic::claims
