#include "metallic/proofs/decide.hpp"

#include "guards/budget.hpp"
#include "logic/symbolic.hpp"

namespace metallic::proofs {
namespace {

void replay(const Statement& statement, const Range& range, Decision& decision) {
  if (decision.counterexample) {
    const std::optional<bool> truth = holds_on_oracles(statement, *decision.counterexample);
    if (truth == true)
      throw std::logic_error("the oracles reject the counterexample " +
                             describe(statement, *decision.counterexample));
    decision.confirmed = truth.has_value();
  } else if (const std::optional<Assignment> small = meaning::small_counterexample(
                 statement, range.low, range.high.value_or(System::kLargestP))) {
    throw std::logic_error("the oracles refute what the automata prove, at " + describe(statement, *small));
  }
}

}  // namespace

Decision decide(const Statement& statement, const Range& range, const Limits& limits) {
  try {
    const Budget budget(limits);
    Decision decision = decide_by_automata(statement, range);
    replay(statement, range, decision);
    return decision;
  } catch (const LimitHit& limit) {
    return {.result = Result::unknown, .message = limit.what()};
  } catch (const std::bad_alloc&) {
    return {.result = Result::unknown, .message = "the memory limit of the process was reached"};
  } catch (const std::exception& fault) {
    return {.result = Result::error, .message = fault.what()};
  }
}

}  // namespace metallic::proofs
