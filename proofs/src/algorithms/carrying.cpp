#include "algorithms/parts.hpp"
#include "metallic/proofs/paper_steps/arithmetic.hpp"
#include "metallic/steps/pattern.hpp"

namespace metallic::proofs {
namespace {

Lemma addition_lemma() {
  const Weights at;
  const Term a = variable("a");
  const Term b = variable("b");
  const Conditions digits{at.q >= 3, between(0, a, at.d()), between(0, b, at.d())};
  const auto sum = paper_steps::add_at_place(at.q, a, b);
  const Term lower = variable("lower");
  return {
      .name = "algorithm-1",
      .statement =
          "Each place of a round keeps the value of s + carry equal to that of a + b, leaves digits in both, "
          "and lowers the sum of "
          "all digits if it overflows. So the rounds end, with no carry and the sum in s. One more place is "
          "room enough.",
      .obligations = {
          {"leaves-digits", digits,
           between(0, sum.digit, at.d()) && between(0, sum.overflow, 1) && between(0, 2, at.d()),
           sum.digit < at.q - 1},
          {"keeps-the-value", digits,
           (a + b) * at.here == sum.digit * at.here + sum.overflow * (at.after() + at.before),
           (a + b) * at.here == sum.digit * at.here + sum.overflow * at.after()},
          {"lowers-the-digit-sum", digits, sum.digit + 2 * sum.overflow <= a + b - sum.overflow,
           sum.digit + 2 * sum.overflow <= a + b - 2 * sum.overflow},
          // `lower` is the largest word below the place. Two of them are worth less than q m.
          {"has-room",
           {at.q >= 3, at.before >= 0, at.here >= 2 * at.before, 2 * lower < 3 * at.here, at.here >= 1},
           2 * (lower + (at.q - 1) * at.here) < 3 * at.after() && at.after() >= 2 * at.here,
           lower + (at.q - 1) * at.here < at.after()},
      }};
}

Lemma removal_lemma() {
  using paper_steps::kNoWarning, paper_steps::kPatternFound, paper_steps::kWarning;
  const Weights at;
  const Term digit = variable("digit");
  const Term warning = variable("warning");
  // Of the digits from `init` up to here: their value and their sum, and the weight below them.
  const Term value = variable("value");
  const Term sum = variable("sum");
  const Term below = variable("below");
  const Term next_warning = paper_steps::warning_step(at.q, warning, digit);
  const Conditions any{at.q >= 3, between(0, digit, at.d()), between(kNoWarning, warning, kWarning)};
  const auto given = [&](const Condition& more) { return Conditions{all_of(any), more}; };
  const Condition invariant = warning == kWarning && value == at.here - at.before + below && sum >= at.q - 1;
  const Term next_value = value + digit * at.here;
  return {.name = "algorithm-4",
          .statement =
              "The scan finds a pattern exactly if the word has one. Clearing it and adding the two carries "
              "keeps the value and lowers "
              "the sum of the digits, which Algorithm 1 never raises. So the scans end, on the code.",
          .uses = {"algorithm-1", "code-uniqueness"},
          .obligations = {
              {"finds-every-pattern", any, next_warning == steps::pattern_step(at.q, warning, digit),
               next_warning != kPatternFound},
              {"warning-starts", given(warning == kNoWarning && next_warning != kNoWarning),
               next_warning == kWarning && digit * at.here == at.after() - at.here + at.before &&
                   digit >= at.q - 1},
              {"warning-goes-on", given(invariant && next_warning == kWarning),
               next_value == at.after() - at.here + below && sum + digit >= at.q - 1},
              {"carries-keep-the-value", given(invariant && next_warning == kPatternFound),
               next_value == at.after() + below && sum + digit > 2, next_value == at.after()},
              {"lower-carry-fits", given(next_warning == kNoWarning), between(0, digit + 1, at.d()),
               between(0, digit + 2, at.d())},
          }};
}

}  // namespace

Lemmas carrying_lemmas() { return {addition_lemma(), removal_lemma()}; }

}  // namespace metallic::proofs
