#include "decide/huge_p.hpp"

#include "decide/p_sets.hpp"
#include "guards/budget.hpp"
#include "logic/symbolic.hpp"
#include "metallic/code.hpp"
#include "metallic/error.hpp"

// The failing p are found for all p from a modest one on. The digits of a counterexample are linear in p
// along a residue class, so two at modest p give a guess, which counts only if the oracles confirm it.
namespace metallic::proofs {
namespace {

constexpr std::int64_t kHugeP = 100'000'000;
constexpr std::int64_t kLongestHugeRange = 100'000;
/// A multiple of every period up to 16.
constexpr std::int64_t kStride = 720'720;

std::optional<Assignment> extrapolated(const Statement& statement, std::int64_t p) {
  const std::vector<Variable> inputs = statement.inputs();
  if (inputs.empty()) return Assignment{p};
  const std::int64_t near = kStride + p % kStride;
  const std::optional<Assignment> first = decide_by_automata(statement, {near, near}).counterexample;
  const std::optional<Assignment> second =
      decide_by_automata(statement, {near + kStride, near + kStride}).counterexample;
  if (!first || !second) return std::nullopt;
  Assignment guess{p, first->digits};
  try {
    for (std::size_t input = 0; input < inputs.size(); ++input) {
      Digits& digits = guess.digits[input];
      if (digits.size() != second->digits[input].size()) return std::nullopt;
      for (std::size_t place = 0; place < digits.size(); ++place)
        digits[place] += (second->digits[input][place] - digits[place]) * ((p - near) / kStride);
      const Word word(System(p), digits);
      digits = inputs[input].is_word ? word.digits() : Code(word).digits();
    }
  } catch (const Error&) {
    return std::nullopt;
  }
  return holds_on_oracles(statement, guess) == false ? std::optional(guess) : std::nullopt;
}

}  // namespace

Decision decide_by_automata_at_any_p(const Statement& statement, const Range& range) {
  if (range.low < kHugeP || !range.high || *range.high - range.low > kLongestHugeRange)
    return decide_by_automata(statement, range);
  Decision all = decide_by_automata(statement, {kStride});
  if (all.result == Result::proved) return all;
  if (!all.fails_for) throw LimitHit("the p that fail could not be told from the others");
  const std::set<std::int64_t> failing = members_of(range, *all.fails_for);
  if (failing.empty()) return {.result = Result::proved, .foundations = all.foundations};
  const std::optional<Assignment> found = extrapolated(statement, *failing.begin());
  if (!found) throw LimitHit("it fails, but no counterexample was found at so large a p");
  return {.result = Result::refuted,
          .fails_for = set_of(failing),
          .counterexample = found,
          .foundations = all.foundations};
}

}  // namespace metallic::proofs
