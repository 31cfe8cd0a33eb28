#include "logic/symbolic.hpp"

#include <fmt/core.h>

#include "logic/approximate.hpp"
#include "logic/counterexamples.hpp"
#include "logic/narrow.hpp"

namespace metallic::proofs {
namespace {

/// Settles the decision if it can, from sets that hold all counterexamples and only counterexamples.
/// Otherwise returns the p below which there is none.
std::optional<std::int64_t> search(const Counterexamples& all,
                                   const std::function<const Counterexamples&()>& only, const Range& range,
                                   Decision& decision) {
  const FailingP suspects = all.failing_p(range);
  constexpr int kMostSuspects = 12;
  std::optional<std::int64_t> p = suspects.set.first_from(range.low);
  for (int tried = 0; p && tried < kMostSuspects; ++tried, p = suspects.set.first_from(*p + 1)) {
    const bool same = &only() == &all;
    decision.counterexample = only().shortest_at(*p);
    if (decision.counterexample) {
      decision.result = Result::refuted;
      const FailingP sure = same ? suspects : only().failing_p(range);
      if (sure.exact && sure.set.describe() == suspects.set.describe()) decision.fails_for = sure.set;
      return std::nullopt;
    }
    if (!same && all.shortest_at(*p)) return p;
    if (suspects.exact) throw std::logic_error("a failing p has no counterexample");
  }
  if (!p) decision.result = Result::proved;
  return p;
}

std::optional<std::int64_t> search(const Core& core, const Statement::Syntax& syntax, const Range& range,
                                   Decision& decision) {
  if (core.entangled.empty()) {
    const Counterexamples exact(core, syntax);
    return search(
        exact, [&]() -> const Counterexamples& { return exact; }, range, decision);
  }
  std::optional<std::int64_t> open;
  for (const Memory memory : {Memory{3, 2, false}, Memory{3, 2, true}, Memory{5, 3, true}}) {
    std::optional<Counterexamples> only;
    const auto built = [&]() -> const Counterexamples& {
      return only ? *only : only.emplace(approximated(core, memory, Bound::lower), syntax);
    };
    open = search(Counterexamples(approximated(core, memory, Bound::upper), syntax), built, range, decision);
    if (!open) break;
  }
  return open;
}

[[noreturn]] void give_up_at(std::int64_t p, const Range& range, const std::string& cause) {
  throw LimitHit(p > range.low ? fmt::format("it holds for p < {}, but {}", p, cause) : cause);
}

void settle(const Core& core, const Statement::Syntax& syntax, const Range& range, Decision& decision) {
  const bool cut_short = core.largest_literal > kMaxEncodedLiteral &&
                         range.high.value_or(System::kLargestP) > kLastPOfLargeLiterals;
  const Range searched{range.low, cut_short ? kLastPOfLargeLiterals : range.high};
  if (const std::optional<std::int64_t> open = search(core, syntax, searched, decision)) {
    give_up_at(*open, range,
               "it ties a code to a shift of itself in a way that is past the limits of the method");
  }
  if (!cut_short) return;
  decision.fails_for.reset();
  if (decision.result == Result::refuted) return;
  give_up_at(kLastPOfLargeLiterals + 1, range,
             fmt::format("{} is past the limit of {} for a literal that is not merely compared with p",
                         core.largest_literal, kMaxEncodedLiteral));
}

}  // namespace

Decision decide_by_automata(const Statement& statement, const Range& range) {
  const Statement::Syntax& syntax = statement.syntax();
  Decision decision;
  Core core = lowered(syntax.failure, syntax.variables);
  decision.foundations.assign(core.foundations.begin(), core.foundations.end());
  align(core, syntax.variables);
  narrow(core);
  settle(core, syntax, range, decision);
  return decision;
}

}  // namespace metallic::proofs
