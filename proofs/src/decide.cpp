#include "metallic/proofs/decide.hpp"

#include "decide/slices.hpp"
#include "decide/turns.hpp"
#include "logic/symbolic.hpp"

namespace metallic::proofs {
namespace {

/// The oracles take time that is quadratic in it.
constexpr std::size_t kLongestReplayedCode = 10'000;

void replay(const Statement& statement, const Range& range, Decision& decision) {
  if (const std::optional<Assignment>& found = decision.counterexample) {
    const auto is_long = [](const Digits& digits) { return digits.size() > kLongestReplayedCode; };
    if (std::any_of(found->digits.begin(), found->digits.end(), is_long)) return;
    const std::optional<bool> truth = holds_on_oracles(statement, *found);
    if (truth == true)
      throw std::logic_error("the oracles reject the counterexample " + describe(statement, *found));
    decision.confirmed = truth.has_value();
  } else if (decision.result == Result::proved) {
    const std::int64_t high = range.high.value_or(System::kLargestP);
    if (const std::optional<Assignment> small = meaning::small_counterexample(statement, range.low, high))
      throw std::logic_error("the oracles refute what was proved, at " + describe(statement, *small));
  }
}

Decision replayed(const Statement& statement, const Range& range, const Limits& limits,
                  const std::function<Decision()>& engine) {
  try {
    const Budget budget(limits);
    Decision decision = engine();
    replay(statement, range, decision);
    return decision;
  } catch (const LimitHit& limit) {
    return {.result = Result::unknown, .message = limit.what()};
  } catch (const std::bad_alloc&) {
    return {.result = Result::unknown, .message = kOutOfMemory};
  } catch (const std::exception& fault) {
    return {.result = Result::error, .message = fault.what()};
  }
}

}  // namespace

Decision decide(const Statement& statement, const Range& range, const Limits& limits) {
  return replayed(statement, range, limits, [&] { return decide_in_turns(statement, range, limits); });
}

Decision decide_symbolically(const Statement& statement, const Range& range, const Limits& limits) {
  return replayed(statement, range, limits, [&] { return decide_by_automata(statement, range); });
}

std::optional<Statement> denial_of(const Statement& statement) {
  const Statement::Syntax& syntax = statement.syntax();
  if (!syntax.inputs.empty()) return std::nullopt;
  Statement denial({syntax.variables, {}, negation_of(syntax.failure)}, "");
  return denial.inputs().empty() ? std::nullopt : std::optional(denial);
}

}  // namespace metallic::proofs
