#include <rapidcheck/Check.h>
#include <rapidcheck/Gen.h>
#include <rapidcheck/Shrinkable.h>
#include <rapidcheck/detail/TestListenerAdapter.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Create.h>

#include <exception>

#include "engine.hpp"
#include "metallic/cases/coverage.hpp"
#include "metallic/cases/generate.hpp"
#include "metallic/cases/shrink.hpp"
#include "metallic/meaning/run.hpp"

// The only file that includes RapidCheck. It passes its own parameters, so RC_PARAMS has no effect.
namespace metallic::claims {
namespace {

using cases::Case;
using rc::detail::CaseResult;

/// How many inputs may be drawn to find the cases, and the classes of input, that are asked for.
constexpr int kMostRounds = 160;
constexpr std::int64_t kLeastRound = 25;
constexpr std::int64_t kMostOpenCases = 30;

class RapidCheckChoices : public cases::Choices {
 public:
  explicit RapidCheckChoices(const rc::Random& random) : random_(random) {}

  std::int64_t between(std::int64_t low, std::int64_t high) override {
    return low + static_cast<std::int64_t>(random_.next() % static_cast<std::uint64_t>(high - low + 1));
  }

 private:
  rc::Random random_;
};

class RandomSearch {
 public:
  RandomSearch(const Claim& claim, const cases::PList& p_list, const Budget& budget)
      : claim_(claim),
        p_list_(p_list),
        budget_(budget),
        offered_(claim.domain, p_list, budget.max_length),
        applied_(claim.domain, p_list, budget.max_length) {}

  Search run(std::uint64_t seed) {
    cases::SeededChoices round_seeds(seed, claim_.id);
    for (int round = 0; round < kMostRounds && !search_.failing && !satisfied() && !has_given_up(); ++round) {
      rc::detail::TestParams parameters;
      parameters.seed = static_cast<std::uint64_t>(round_seeds.between(0, System::kLargestP));
      parameters.maxSuccess = static_cast<int>(std::max(kLeastRound, budget_.random_cases));
      rc::detail::TestListenerAdapter silent;
      rc::detail::checkProperty(property(), {}, parameters, silent, {});
      // RapidCheck would take an exception for a counterexample.
      if (fault_) std::rethrow_exception(fault_);
    }
    search_.evidence.detail = applied_.summary();
    if (search_.open > 0)
      search_.evidence.detail += "; the oracles could not settle " + std::to_string(search_.open) + " more";
    if (search_.failing || has_given_up()) return search_;
    if (const auto missing = offered_.missing(); !missing.empty())
      search_.shortfall = "no random input had " + missing.front();
    return search_;
  }

 private:
  bool has_given_up() const { return search_.open >= kMostOpenCases; }

  /// A claim about rare inputs settles for a tenth of the cases.
  bool satisfied() const {
    return static_cast<std::int64_t>(search_.evidence.cases) * 10 >= budget_.random_cases &&
           offered_.missing().empty();
  }

  rc::detail::Property property() {
    return [this](const rc::Random& random, int /*size*/) {
      RapidCheckChoices choices(random);
      const auto input = cases::generate(claim_.domain, p_list_, budget_.max_length, choices);
      if (!input) return rc::shrinkable::just(described(CaseResult::Type::Success));
      return judged_with_shrinks(*input);
    };
  }

  static rc::detail::CaseDescription described(CaseResult::Type type) {
    return {CaseResult(type), {}, [] { return rc::detail::Example(); }};
  }

  rc::Shrinkable<rc::detail::CaseDescription> judged_with_shrinks(const Case& input) {
    return rc::shrinkable::lambda(
        [this, input] {
          return described(judge(input) ? CaseResult::Type::Success : CaseResult::Type::Failure);
        },
        [this, input] {
          return rc::seq::map(rc::seq::fromContainer(cases::smaller_cases(input, claim_.domain, p_list_)),
                              [this](const Case& smaller) { return judged_with_shrinks(smaller); });
        });
  }

  /// The last failure seen is the one that shrinking ends on.
  bool judge(const Case& input) {
    if (fault_ || (has_given_up() && !search_.failing)) return true;
    try {
      const Outcome outcome = claim_.check(input);
      if (!search_.failing) count(input, outcome);
      if (outcome.failed()) search_.failing = input;
      return !outcome.failed();
    } catch (const meaning::Unsettled&) {
      // While a failure is shrunk, a case that cannot be settled is only no smaller one.
      if (!search_.failing) fault_ = std::current_exception();
      return true;
    } catch (...) {
      fault_ = std::current_exception();
      return true;
    }
  }

  void count(const Case& input, const Outcome& outcome) {
    offered_.record(input);
    if (outcome.kind == Outcome::Kind::open) ++search_.open;
    if (!outcome.applies()) return;
    applied_.record(input);
    ++search_.evidence.cases;
  }

  const Claim& claim_;
  const cases::PList& p_list_;
  const Budget& budget_;
  /// Every class must be offered, though the claim's hypotheses may rule some out.
  cases::Coverage offered_;
  /// The bounds that are reported are those of the cases that the claim applied to.
  cases::Coverage applied_;
  Search search_{{results::Method::random}};
  std::exception_ptr fault_;
};

}  // namespace

Search search_randomly(const Claim& claim, const cases::PList& p_list, const Budget& budget,
                       std::uint64_t seed) {
  return RandomSearch(claim, p_list, budget).run(seed);
}

}  // namespace metallic::claims
