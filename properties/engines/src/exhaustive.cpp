#include <fmt/format.h>

#include "engine.hpp"
#include "metallic/cases/enumerate.hpp"
#include "metallic/cases/shrink.hpp"
#include "metallic/meaning/run.hpp"

namespace metallic::claims {
namespace {

using cases::Case;

/// A claim about rare nodes may look at this many cases for each one that its budget allows.
constexpr std::int64_t kLooksPerCase = 3;
/// An algorithm that takes more on small inputs gets fewer of them.
constexpr std::int64_t kStepsPerCase = 10'000;
/// Its digits 0, 1, 2, c, d are the last that are all corners.
constexpr std::int64_t kLargestModelP = 7;

/// The case of a small p at a larger one: c, d and the upper half of a range stay as near the top.
Case widened(Case input, const cases::Domain& domain, std::int64_t p) {
  const std::int64_t growth = p - input.p;
  for (std::size_t i = 0; i < domain.size(); ++i) {
    cases::Value& value = input.values[i];
    for (std::int64_t& digit : value.digits) digit += digit >= input.p - 4 ? growth : 0;
    const cases::Variable& range = domain[i];
    if (range.high.adds_p && 2 * value.integer > range.low.at(input.p) + range.high.at(input.p))
      value.integer += growth;
  }
  input.p = p;
  return input;
}

struct Pass {
  std::int64_t looks = 0;
  bool complete = false;
};

/// Checks the smallest cases of `model_p`, at `p`.
Pass run_pass(const Claim& claim, std::int64_t model_p, std::int64_t p, const Budget& budget,
              Search& search) {
  Pass pass;
  constexpr std::int64_t kMostOpen = 8;
  constexpr std::size_t kMostKeptOpen = 3;
  std::int64_t applied = 0;
  std::int64_t open = 0;
  std::int64_t steps = 0;
  const auto visit = [&](const Case& input) {
    const Outcome outcome = claim.check(input);
    if (outcome.applies()) ++applied;
    steps += outcome.steps;
    if (outcome.kind == Outcome::Kind::open) {
      ++open;
      if (model_p == p && search.smallest_open.size() < kMostKeptOpen) search.smallest_open.push_back(input);
    }
    if (outcome.failed()) search.failing = input;
  };
  pass.complete = cases::enumerate(claim.domain, model_p, [&](const Case& input) {
    ++pass.looks;
    if (model_p == p) {
      visit(input);
    } else if (const Case wide = widened(input, claim.domain, p); cases::belongs(wide, claim.domain)) {
      visit(wide);
    }
    return !search.failing && open < kMostOpen && applied < budget.exhaustive_cases &&
           pass.looks < kLooksPerCase * budget.exhaustive_cases &&
           steps < kStepsPerCase * budget.exhaustive_cases;
  });
  search.evidence.cases += static_cast<std::uint64_t>(applied);
  search.open += open;
  return pass;
}

/// Counting up never reaches the digits c and d of a large p, so the cases of the smallest p stand in for
/// them.
void search_corners(const Claim& claim, const cases::PList& p_list, const Budget& budget, Search& search) {
  const std::int64_t p = p_list.listed.back();
  std::exception_ptr unsettled;
  for (std::int64_t model_p = System::kSmallestP;
       model_p <= std::min(kLargestModelP, p - 1) && !search.failing; ++model_p) {
    try {
      run_pass(claim, model_p, p, budget, search);
    } catch (const meaning::Unsettled&) {
      // A loop over the values of a large digit may be out of reach, and the next model still show a fault.
      unsettled = std::current_exception();
    }
  }
  if (unsettled && !search.failing) std::rethrow_exception(unsettled);
  if (p > System::kSmallestP)
    search.evidence.detail += fmt::format(", and short ones of extreme digits at p = {}", p);
  if (search.failing) search.failing = shrunk(claim, *search.failing, p_list);
}

}  // namespace

Case shrunk(const Claim& claim, const Case& failing, const cases::PList& p_list) {
  // A failure that needs thousands of digits has thousands of smaller cases, each of them dear.
  std::int64_t digits_left = 400'000;
  return cases::shrink(failing, claim.domain, p_list, [&](const Case& input) {
    for (const cases::Value& value : input.values) digits_left -= std::ssize(value.digits);
    if (digits_left < 0) return false;
    try {
      return claim.check(input).failed();
    } catch (const meaning::Unsettled&) {
      return false;
    }
  });
}

Search search_exhaustively(const Claim& claim, const cases::PList& p_list, const Budget& budget) {
  Search search{{results::Method::exhaustive}};
  std::optional<std::int64_t> fewest_looks;
  for (const std::int64_t p : p_list.listed) {
    const Pass pass = run_pass(claim, p, p, budget, search);
    if (search.failing) {
      search.evidence.detail = "in increasing order, up to the first that fails";
      search.first_in_order = true;
      return search;
    }
    if (!pass.complete) fewest_looks = std::min(fewest_looks.value_or(pass.looks), pass.looks);
  }
  search.evidence.detail =
      fmt::format("{} for each p in {}",
                  fewest_looks ? fmt::format("the {} smallest inputs or more", *fewest_looks) : "every input",
                  describe_p(p_list.listed));
  if (fewest_looks) search_corners(claim, p_list, budget, search);
  if (search.open > 0)
    search.evidence.detail += fmt::format(", but for {} that the oracles could not settle", search.open);
  return search;
}

}  // namespace metallic::claims
