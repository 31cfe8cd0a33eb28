#include "arithmetic/arithmetic.hpp"

#include <map>
#include <set>

#include "arithmetic/rewrite.hpp"
#include "arithmetic/search.hpp"
#include "decide/p_sets.hpp"
#include "decide/slices.hpp"
#include "finite/cases.hpp"

namespace metallic::proofs {
namespace {

constexpr std::int64_t kLongestDescribedPeriod = 10'000;

std::vector<Numbers> numbers_at(const Statement::Syntax& syntax, const Number& p, std::size_t count) {
  return smallest_numbers({syntax.variables, syntax.inputs, with_p(syntax.failure, {.constant = p})}, count);
}

/// Guesses from the factors and divisors.
std::set<std::int64_t> likely_periods(const Formula& formula) {
  Number common = 1;
  std::set<Number> guesses{1};
  const auto note = [&](const Number& factor) {
    if (factor == 0) return;
    guesses.insert(abs(factor));
    if (common <= kLongestDescribedPeriod) common = lcm(common, factor);
  };
  for_each_summand(formula, [&](const Summand& summand) {
    note(summand.factor);
    if (summand.arguments.size() == 2) note(summand.arguments.back().constant);
  });
  if (common <= kLongestDescribedPeriod) guesses = {1, common, common * common};
  std::set<std::int64_t> periods;
  for (const Number& guess : guesses) {
    if (guess <= kLongestDescribedPeriod) periods.insert(guess.convert_to<std::int64_t>());
  }
  return periods;
}

/// The failing p are known from those of one period and the few p where the pattern changes. Nothing if it
/// changes too often, or too far out.
std::optional<PSet> failing_with_period(const FailingPQuestion& question, std::int64_t low,
                                        std::int64_t period) {
  if (!smallest_numbers(question.changing(period, 2 * System::kLargestP), 1).empty()) return std::nullopt;
  const auto most = static_cast<std::size_t>(200 + 4 * period);
  const std::vector<Numbers> changes = smallest_numbers(question.changing(period, low), most);
  if (changes.size() == most) return std::nullopt;
  // For each residue, the p from which on the answer is the opposite of what it was.
  std::map<std::int64_t, std::vector<std::int64_t>> flips;
  for (const Numbers& first : smallest_numbers(question.failing(low + period), most)) {
    const auto p = first.front().convert_to<std::int64_t>();
    flips[p % period].push_back(p);
  }
  std::vector<std::int64_t> breaks{low};
  for (const Numbers& change : changes) {
    const auto p = change.front().convert_to<std::int64_t>();
    flips[p % period].push_back(p + period);
    breaks.push_back(p + 1);
  }
  const auto fails = [&](std::int64_t p) {
    const std::vector<std::int64_t>& own = flips[p % period];
    return (std::upper_bound(own.begin(), own.end(), p) - own.begin()) % 2 == 1;
  };
  return PSet(fails, breaks, period);
}

Decision refuted_far_out(const Statement::Syntax& syntax, const Range& range, const Number& p) {
  Decision decision{.message = "the first p that fails is past the limit of 10^18",
                    .holds_for = set_of(Range{range.low, System::kLargestP}),
                    .distant_failure = {p.str()}};
  const std::vector<Numbers> smallest = numbers_at(syntax, p, 1);
  for (const Number& value : smallest.at(0)) decision.distant_failure.push_back(value.str());
  return decision;
}

}  // namespace

std::vector<Assignment> cases_at(const Statement::Syntax& syntax, std::int64_t p, std::size_t count) {
  const finite::Numeration codes = finite::Numeration::of_p(p);
  std::vector<Assignment> cases;
  if (!is_arithmetic(syntax)) {
    for (finite::Tuple& tuple : smallest_tuples(machine_of_cases(syntax, codes), codes, count))
      cases.push_back({p, std::move(tuple.digits)});
    return cases;
  }
  for (const Numbers& values : numbers_at(syntax, p, count)) {
    cases.push_back({p});
    for (const Number& value : values) cases.back().digits.push_back(codes.digits_of(value));
  }
  return cases;
}

Decision decide_arithmetic(const Statement::Syntax& syntax, const Range& range, Milliseconds patience) {
  if (range.high == range.low || !mentions_p(syntax.failure)) {
    const std::vector<Assignment> cases = cases_at(syntax, range.low, 1);
    if (cases.empty()) return {Result::proved};
    return {Result::refuted, set_of(range), cases.front()};
  }
  const std::vector<Numbers> first = smallest_numbers(FailingPQuestion(syntax, range).failing(), 1);
  if (first.empty()) return {Result::proved};
  if (first[0][0] > System::kLargestP) return refuted_far_out(syntax, range, first[0][0]);
  const auto p = first[0][0].convert_to<std::int64_t>();
  Decision decision{.result = Result::refuted, .counterexample = cases_at(syntax, p, 1).at(0)};
  const FailingPQuestion question(syntax, {p, range.high});
  stop_of(patience, kAnyStates, [&] {
    for (const std::int64_t period : likely_periods(syntax.failure)) {
      if (!decision.fails_for) decision.fails_for = failing_with_period(question, p, period);
    }
  });
  return decision;
}

}  // namespace metallic::proofs
