#include "lemmas/groups.hpp"
#include "metallic/steps/carry.hpp"
#include "metallic/steps/father.hpp"
#include "metallic/steps/successor.hpp"

// Each scan calls the steps as the loops of the library do. Its input determines its run, so the right
// output being accepted means that it is the one written.
namespace metallic::proofs {
namespace {

/// Registers: the state of the first scan, its final state as a guess, and the state of the second scan.
Lemma library_increment() {
  const Scan scan{
      .name = "increments",
      .arguments = 2,
      .registers = {rising(steps::kBump, steps::kUndecided), rising(steps::kBump, steps::kClear),
                    rising(steps::kDone, steps::kClear)},
      .below = [](const Terms& state) { return state[0] == steps::kUndecided && state[2] == state[1]; },
      .above = [](const Terms& state) { return state[0] == state[1] && state[2] == steps::kDone; },
      .step =
          [](const Place& at) {
            const auto written = steps::increment_step(at.q, at.state[2], at.digit[0]);
            return Step{{steps::rollover_step(at.q, at.state[0], at.digit[0]), at.state[1], written.state},
                        at.digit[1] == written.digit};
          }};
  const Term q = variable("q");
  const Term digit = variable("digit");
  const Term state = variable("state");
  const auto idle = steps::increment_step(q, Term(steps::kDone), digit);
  return {.name = "library-increment",
          .statement = "The two scans of increment end and write the code of n + 1, and may stop early.",
          .obligations = {{"rollover-stays",
                           {state != steps::kUndecided},
                           steps::rollover_step(q, state, digit) == state},
                          {"done-stays", {}, idle.state == steps::kDone && idle.digit == digit}},
          .scans = {scan},
          .facts = {{"increments(n, n + 1)", {"+ 1", "+ 2"}}}};
}

Lemma library_decrement() {
  const Scan scan{.name = "decrements",
                  .arguments = 3,
                  .registers = {rising(steps::kDone, steps::kBorrow)},
                  .below = [](const Terms& state) { return state[0] == steps::kBorrow; },
                  .above = [](const Terms& state) { return state[0] == steps::kDone; },
                  .step =
                      [](const Place& at) {
                        const auto written =
                            steps::decrement_step(at.q, at.state[0], at.digit[0], at.digit[1]);
                        return Step{{written.state}, at.digit[2] == written.digit};
                      }};
  const Term digit = variable("digit");
  const auto idle = steps::decrement_step(variable("q"), Term(steps::kDone), digit, variable("above"));
  return {.name = "library-decrement",
          .statement = "The scan of decrement ends and writes the code of n - 1, and may stop early.",
          .obligations = {{"done-stays", {}, idle.state == steps::kDone && idle.digit == digit}},
          .scans = {scan},
          .facts = {{"n >= 1 -> decrements(n, drop(n), n - 1)", {"n >= 1", "n >= 0"}}}};
}

/// The last argument is the output. The library works on exactly one place more than its longest input has.
Scan settling(std::size_t inputs, int lowest, Term (*digit_of)(const Terms&)) {
  enum : std::size_t { kAbove = 3, kHere, kInputBelow, kInputAbove };
  const Register offer = rising(lowest, lowest + 2);
  const Register carry = falling(lowest, lowest + 2);
  return {.name = "settles",
          .arguments = inputs + 1,
          .registers = {offer, offer, offer, carry, carry, rising(0, 1), falling(0, 1)},
          .below =
              [](const Terms& state) {
                return state[0] == 0 && state[1] == 0 && state[2] == 0 && state[kInputBelow] == 1;
              },
          .above =
              [](const Terms& state) {
                return state[kAbove] == 0 && state[kHere] == 0 && state[kInputBelow] == 0 &&
                       state[kInputAbove] == 0;
              },
          .step =
              [=](const Place& at) {
                const Term w = digit_of(at.digit);
                const steps::Offers<Term> noted{at.state[0], at.state[1], at.state[2]};
                const steps::Offers<Term> offers = steps::offer_step(at.q, lowest, noted, w);
                const Term below = steps::accept_offer(lowest, noted, at.state[kHere]);
                const Term digit =
                    steps::settled_digit(at.q, lowest, w, at.state[kAbove], at.state[kHere], below);

                const Condition input_here = at.digit[0] > 0 || at.digit[inputs - 1] > 0;
                const Condition input_so_far = at.state[kInputAbove] == 1 || input_here;
                const Condition in_table = at.state[kInputBelow] == 1 || input_so_far;
                return Step{{offers[0], offers[1], offers[2], at.state[kHere], choose(in_table, below, 0),
                             choose(input_here, 1, 0), choose(input_so_far, 1, 0)},
                            at.digit[inputs] == choose(in_table, digit, 0)};
              }};
}

Lemmas library_arithmetic() {
  return {{.name = "library-add",
           .statement = "The two scans of carries turn the sums of the digits into the code of a + b.",
           .scans = {settling(2, steps::kLowestCarryOfSum,
                              [](const Terms& digit) { return digit[0] + digit[1]; })},
           .facts = {{"a + b = z -> settles(a, b, z)", {"(a, b, z)", "(a, z, b)"}}}},
          {.name = "library-subtract",
           .statement = "The two scans of carries turn the differences of the digits into the code of a - b.",
           .scans = {settling(2, steps::kLowestCarryOfDifference,
                              [](const Terms& digit) { return digit[0] - digit[1]; })},
           .facts = {{"b + z = a -> settles(a, b, z)", {"(a, b, z)", "(z, b, a)"}}}},
          {.name = "library-normalize",
           .statement = "The two scans of carries turn any word into the code of its value.",
           .scans = {settling(1, steps::kLowestCarryOfSum, [](const Terms& digit) { return digit[0]; })},
           .facts = {{"forall word w: settles(w, value(w))", {"value(w)", "w"}}}}};
}

Scan ending_in(const std::string& name, int last, Term (*step)(const Term&, const Term&)) {
  return {.name = name,
          .registers = {falling(0, last)},
          .below = [=](const Terms& state) { return state[0] == last; },
          .above = [](const Terms& state) { return state[0] == 0; },
          .step = [=](const Place& at) { return Step{{step(at.state[0], at.digit[0])}}; }};
}

Lemma library_father() {
  const Term state = variable("state");
  const Term digit = variable("digit");
  const Term white = steps::white_father_step(state, digit);
  return {
      .name = "library-father",
      .statement =
          "In both trees the father is the code without its last digit, incremented if the scan says "
          "so. The white scan depends only on the lowest digit other than 1; the black one may stop early.",
      .uses = {"library-increment"},
      .obligations = {{"lowest-digit-decides",
                       {},
                       white == choose(digit == 1, state, steps::white_father_step(Term(0), digit))},
                      {"other-code-stays",
                       {state == steps::kOtherCode},
                       steps::black_father_step(state, digit) == state}},
      .scans = {ending_in("beyond", 1, steps::white_father_step<Term>),
                ending_in("b_beyond", steps::kOtherCode, steps::black_father_step<Term>)},
      .facts = {{"beyond(n) -> father(n) = drop(n) + 1", {"beyond", "b_beyond"}},
                {"n >= 1 and not beyond(n) -> father(n) = drop(n)"},
                {"b_beyond(n) -> b_father(n) = drop(n) + 1"},
                {"n >= 1 and not b_beyond(n) -> b_father(n) = drop(n)", {"b_beyond", "beyond"}}}};
}

}  // namespace

void add_operation_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(), {library_increment(), library_decrement(), library_father()});
  for (const Lemma& lemma : library_arithmetic()) lemmas.push_back(lemma);
}

}  // namespace metallic::proofs
