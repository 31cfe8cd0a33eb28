#include "decide/turns.hpp"

#include <fmt/format.h>

#include <set>

#include "arithmetic/arithmetic.hpp"
#include "arithmetic/rewrite.hpp"
#include "arithmetic/search.hpp"
#include "decide/huge_p.hpp"
#include "decide/p_sets.hpp"
#include "decide/slices.hpp"

// Only the automata for every p can prove a statement about codes for an endless range, and they may take
// long or give up. The engine for one p refutes most false statements at once, and proves what is left of a
// short range.
namespace metallic::proofs {
namespace {

using namespace std::chrono_literals;

/// Up to here, one p is nearly always cheaper than all at once.
constexpr std::int64_t kLastCheapP = 12;
/// How many p of an endless range are tried one by one, at a first look and at a second.
constexpr std::int64_t kFirstLook = 4;
constexpr std::int64_t kSecondLook = 16;

/// Such arithmetic is cheap by itself and dear on codes.
bool has_dear_numbers(const Formula& formula) {
  constexpr int kLargestCheapLiteral = 100;
  bool found = false;
  for_each_atom(formula, [&](const Formula& atom) {
    found = found || abs(atom.arguments.front().constant) > kLargestCheapLiteral;
  });
  for_each_summand(formula, [&](const Summand& summand) {
    found = found || abs(summand.factor) > 2 || summand.function != nullptr;
  });
  return found;
}

class Turns {
 public:
  Turns(const Statement& statement, const Range& range, const Limits& limits)
      : statement_(statement),
        syntax_(statement.syntax()),
        range_(range),
        limits_(limits),
        open_(range.low) {}

  Decision decide() {
    try {
      take_turns();
    } catch (const LimitHit& limit) {
      cause_ = limit.what();
    }
    Decision decision = settled_ ? *settled_ : gathered();
    if (decision.foundations.empty() && !is_arithmetic(syntax_))
      decision.foundations = {"code-existence", "code-order", "code-uniqueness", "prefix-value"};
    return decision;
  }

 private:
  Decision gathered() const {
    if (counterexample_) {
      return {.result = Result::refuted,
              .fails_for = is_swept() ? std::optional(set_of(failing_)) : std::nullopt,
              .counterexample = counterexample_,
              .passed_over = counterexample_->p > open_};
    }
    if (is_swept()) return {Result::proved};
    return {.message = cause_,
            .holds_for = open_ > range_.low ? set_of(Range{range_.low, open_ - 1}) : PSet()};
  }

  void take_turns() {
    const std::string beyond = statement_.beyond_decision();
    if (is_arithmetic(syntax_)) by_arithmetic();
    if (settled_) return;
    if (!beyond.empty()) {
      cause_ = "no small case refutes it, and no method decides " + beyond;
      if (!counterexample_) by_small_cases();
      if (!counterexample_) by_z3();
      return;
    }
    if (!is_arithmetic(syntax_)) by_arithmetic_part();
    const Milliseconds reserve = std::min<Milliseconds>(limits_.time / 4, 3s);
    if (range_.high) {
      one_by_one(*range_.high <= kLastCheapP ? limits_.time / 2 : std::min<Milliseconds>(reserve, 500ms),
                 *range_.high);
    } else if (limits_.patience) {
      one_by_one(std::min<Milliseconds>(reserve, 100ms), open_ + kFirstLook - 1);
    }
    const bool may_hurry = limits_.patience || range_.high;
    all_at_once(may_hurry ? std::min<Milliseconds>(limits_.time / 2, 4s) : limits_.time - reserve, range_);
    if (!has_verdict()) by_z3();
    one_by_one(reserve, range_.high.value_or(open_ + kSecondLook - 1));
    if (!has_verdict()) by_small_cases();
    if (has_verdict()) return;
    if (symbolic_wants_time_ || open_ > range_.low)
      all_at_once(Budget::time_left() / (range_.high && finite_wants_time_ ? 2 : 1),
                  symbolic_wants_time_ ? range_ : Range{open_, range_.high});
    if (range_.high) one_by_one(limits_.time, *range_.high);
    Budget::time_left();
  }

  bool is_swept() const { return range_.high && open_ > *range_.high; }
  bool is_over() const { return settled_ || is_swept() || (counterexample_ && limits_.patience == 0ms); }
  bool has_verdict() const { return counterexample_.has_value() || is_over(); }

  bool may_fail_first() const { return !counterexample_ || open_ < counterexample_->p; }

  /// After a refutation, all that is left is to describe the failing p.
  Milliseconds shortened(Milliseconds slice) const {
    return counterexample_ ? limits_.patience.value_or(slice) : slice;
  }

  void announce(const std::string& method) const {
    if (limits_.progress)
      limits_.progress((counterexample_ ? "refuted; finding the other p: " : "") + method);
  }

  void note(const Stop& stop) {
    if (!stop.wants_time) cause_ = stop.cause;
  }

  void by_arithmetic() {
    announce("plain arithmetic");
    const Milliseconds patience = limits_.patience.value_or(limits_.time);
    if (!has_products(range_.high == range_.low ? with_p(syntax_.failure, {.constant = range_.low})
                                                : syntax_.failure)) {
      settled_ = decide_arithmetic(syntax_, range_, patience);
      return;
    }
    // With products Z3 answers soon or never.
    stop_of(std::min<Milliseconds>(limits_.time / 4, 1s), kAnyStates, [&] {
      Decision decision = decide_arithmetic(syntax_, range_, std::min<Milliseconds>(patience, 50ms));
      if (!decision.counterexample || decision.fails_for) {
        settled_ = std::move(decision);
      } else {
        counterexample_ = decision.counterexample;
        open_ = counterexample_->p;
      }
    });
  }

  void by_arithmetic_part() {
    const Statement::Syntax part = arithmetic_part(syntax_);
    if (!has_dear_numbers(part.failure)) return;
    stop_of(std::min<Milliseconds>(limits_.time / 8, 500ms), kAnyStates, [&] {
      if (smallest_numbers(FailingPQuestion(part, range_).failing(), 1).empty()) settled_ = {Result::proved};
    });
  }

  void one_by_one(Milliseconds slice, std::int64_t last) {
    if (is_over() || !finite_wants_time_) return;
    const std::optional<Stop> stop = stop_of(shortened(slice), states_for_one_p(limits_), [&] {
      for (; open_ <= std::min(last, System::kLargestP) && !is_over() && (range_.high || may_fail_first());
           ++open_) {
        announce(fmt::format("p = {}", open_));
        const std::vector<Assignment> cases = cases_at(syntax_, open_, 1);
        if (cases.empty()) continue;
        failing_.insert(open_);
        if (may_fail_first()) counterexample_ = cases.front();
      }
    });
    if (!stop) return;
    finite_wants_time_ = stop->wants_time;
    // Where the other automata gave up, their cause says more about an endless range.
    if (range_.high || cause_.empty()) note(*stop);
  }

  void all_at_once(Milliseconds slice, const Range& range) {
    // Only they can say for which parameters it fails.
    const bool names_parameters = counterexample_ && limits_.patience != 0ms && !syntax_.variables.empty() &&
                                  syntax_.variables.front().is_parameter;
    if (settled_ || (is_over() && !names_parameters)) return;
    announce("automata for every p at once");
    Decision decision;
    const std::optional<Stop> stop = stop_of(
        shortened(slice), limits_.states, [&] { decision = decide_by_automata_at_any_p(statement_, range); });
    symbolic_wants_time_ = stop && stop->wants_time;
    if (stop && !(range_.high && !finite_wants_time_)) note(*stop);
    if (!stop) accept(std::move(decision));
  }

  void accept(Decision decision) {
    const std::optional<Assignment>& found = decision.counterexample;
    const bool misses_one =
        counterexample_ && (!found || (!decision.passed_over && found->p > counterexample_->p));
    if (misses_one || (found && found->p < open_ && !failing_.contains(found->p)))
      throw std::logic_error("the automata for every p and those for one p disagree");
    if (!found || (!decision.passed_over && (decision.fails_for || !range_.high))) {
      settled_ = std::move(decision);
      return;
    }
    if (!counterexample_ || found->p < counterexample_->p) counterexample_ = found;
    if (!decision.passed_over) open_ = std::max(open_, found->p);
  }

  /// Passes over the p for which it holds whatever the symbols of codes and trees mean.
  void by_z3() {
    announce("Z3, without the meaning of the symbols");
    const std::optional<Stop> stop = stop_of(std::min<Milliseconds>(limits_.time / 8, 1s), kAnyStates, [&] {
      const std::vector<Numbers> first =
          smallest_by_z3(FailingPQuestion(syntax_, {open_, range_.high}).failing(), 1);
      if (first.empty()) {
        settled_ = {Result::proved};
      } else {
        open_ = std::min<Number>(first[0][0], System::kLargestP).convert_to<std::int64_t>();
      }
    });
    if (stop && stop->cause == kOutOfMemory) note(*stop);
  }

  void by_small_cases() {
    announce("small cases on the oracles");
    const std::int64_t high = range_.high.value_or(System::kLargestP);
    for (const std::int64_t further : {0, 2, 4, 8, 32, 1000, 1'000'000}) {
      Budget::time_left();
      if (!counterexample_ && open_ + further <= high)
        counterexample_ = meaning::small_counterexample(statement_, open_ + further, high);
    }
    if (!counterexample_ || range_.high != range_.low) return;
    failing_.insert(open_++);
  }

  const Statement& statement_;
  const Statement::Syntax& syntax_;
  Range range_;
  const Limits& limits_;

  /// The answer of an engine that took the whole range.
  std::optional<Decision> settled_;
  /// Each p below it is decided, and fails just if it is in `failing_`.
  std::int64_t open_;
  std::set<std::int64_t> failing_;
  std::optional<Assignment> counterexample_;
  bool finite_wants_time_ = true;
  bool symbolic_wants_time_ = true;
  std::string cause_;
};

}  // namespace

Decision decide_in_turns(const Statement& statement, const Range& range, const Limits& limits) {
  return Turns(statement, range, limits).decide();
}

}  // namespace metallic::proofs
