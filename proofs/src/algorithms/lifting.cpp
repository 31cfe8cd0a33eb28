#include "algorithms/parts.hpp"
#include "metallic/proofs/paper_steps/arithmetic.hpp"

// Algorithm 3 lifts the highest inversion by borrowing at the place above it. That may cause an
// inversion there, and so on upwards; the invariant is that some place above can always pay.
namespace metallic::proofs {
namespace {

using steps::one_if;

constexpr int kCannotLend = 0;
constexpr int kCanLend = 1;
constexpr int kBelowInversion = 2;

/// first(a, b): a is d c* d, and b is no longer.
Scan first_table_scan() {
  return {.name = "first",
          .arguments = 2,
          .registers = {falling(0, 1), rising(0, 1)},
          .below = [](const Terms& state) { return state[0] == 1 && state[1] == 1; },
          .above = [](const Terms& state) { return state[0] == 0; },
          .step =
              [](const Place& at) {
                const Term& a = at.digit[0];
                const Condition last = at.state[1] == 1;
                const Condition opens = at.state[0] == 0 && a == at.q - 1 && !last;
                const Condition padding = at.state[0] == 0 && a == 0 && at.digit[1] == 0;
                const Condition inside = at.state[0] == 1 && a == choose(last, at.q - 1, at.q - 2);
                return Step{{one_if<Term>(!padding), 0}, opens || padding || inside};
              }};
}

/// safe(a, b): a ends in d, and the place above the highest inversion, if there is one, can lend.
Scan safe_scan() {
  return {.name = "safe",
          .arguments = 2,
          .registers = {falling(kCannotLend, kBelowInversion), rising(0, 1)},
          .below = [](const Terms& state) { return state[1] == 1; },
          .above = [](const Terms& state) { return state[0] == kCannotLend; },
          .step =
              [](const Place& at) {
                const Term& a = at.digit[0];
                const Term& b = at.digit[1];
                const Term& state = at.state[0];
                const Condition lends = a > b || (state == kCanLend && between(1, a, at.q - 2));
                return Step{
                    {choose(state == kBelowInversion || b > a, kBelowInversion, one_if<Term>(lends)), 0},
                    implies(b > a, state != kCannotLend) && implies(at.state[1] == 1, a == at.q - 1)};
              }};
}

/// no_inversion(a, b).
Scan no_inversion_scan() {
  return {.name = "no_inversion", .arguments = 2, .step = [](const Place& at) {
            return Step{{}, at.digit[0] >= at.digit[1]};
          }};
}

/// lift(a, b, lifted): there is an inversion, and lifting the highest gives `lifted`.
Scan lift_scan() {
  // The registers: an inversion lies above; the highest one lies just below; this is place 0.
  return {.name = "lift",
          .arguments = 3,
          .registers = {falling(0, 1), rising(0, 1), rising(0, 1)},
          .below = [](const Terms& state) { return state[0] == 1 && state[1] == 0 && state[2] == 1; },
          .above = [](const Terms& state) { return state[0] == 0 && state[1] == 0; },
          .step =
              [](const Place& at) {
                const Condition passed = at.state[0] == 1;
                const Condition inverted = at.digit[1] > at.digit[0];
                const Term above = choose(passed, -1, choose(inverted, 0, 2 - at.state[1]));
                return Step{{one_if<Term>(passed || inverted), one_if<Term>(above == 0), 0},
                            at.digit[2] == paper_steps::lifted_digit(at.q, above, at.state[2], at.digit[0])};
              }};
}

}  // namespace

Lemmas lifting_lemmas() {
  const Weights at;
  const Term digit = variable("digit");
  const Term low = variable("low");
  const auto lifted = [&](int above, int is_last) {
    return paper_steps::lifted_digit<Term>(at.q, above, is_last, digit);
  };
  const Conditions any{at.q >= 3};
  // `low` is the value of the new digits below the place.
  const Conditions going_up{at.q >= 3, low == at.here - at.before};
  return {{.name = "algorithm-3",
           .statement = "From the start on, the highest inversion can be lifted, and the digits stay digits. "
                        "A lifting takes from a just the "
                        "digits that it saves, which end in d. So a + aux keeps its value, a falls, and the "
                        "loop ends without an inversion.",
           .uses = {"algorithm-1", "pattern-value"},
           .obligations =
               {
                   {"new-digits-start",
                    {at.q >= 3, at.here == 1, at.before == 0},
                    lifted(-1, 1) * at.here == at.after() - at.here},
                   {"new-digits-go-on", going_up, low + lifted(-1, 0) * at.here == at.after() - at.here},
                   {"new-digits-are-the-next-weight", going_up, low + lifted(0, 0) * at.here == at.after(),
                    low + lifted(-1, 0) * at.here == at.after()},
                   {"the-place-above-pays", any,
                    lifted(1, 0) * at.here + at.here == digit * at.here && lifted(2, 0) == digit},
               },
           .scans = {first_table_scan(), safe_scan(), no_inversion_scan(), lift_scan()},
           .facts = {
               {"forall word a: first(a, b) -> safe(a, b)", {"first(a, b)", "no_inversion(a, b)"}},
               {"forall word a: safe(a, b) -> no_inversion(a, b) or (exists word z: lift(a, b, z))",
                {"safe(a, b)", "b >= 0"}},
               {"forall word a: forall word z: safe(a, b) and lift(a, b, z) -> safe(z, b)",
                {"safe(z, b)", "no_inversion(z, b)"}},
           }}};
}

}  // namespace metallic::proofs
