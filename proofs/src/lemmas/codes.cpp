#include "lemmas/groups.hpp"
#include "metallic/proofs/weights.hpp"
#include "metallic/steps/order.hpp"
#include "metallic/steps/pattern.hpp"

namespace metallic::proofs {
namespace {

/// The digits of a word below place k: their value, and the state of `pattern_step` after them.
struct LowPart {
  Weights m{};
  Term value = variable("value");
  Term state = variable("state");

  LowPart under(const Term& digit) const {
    return {m.next(), value + digit * m.here, steps::pattern_step(m.q, state, digit)};
  }

  /// It is a code below m_k, and starts with c* d exactly if it is at least m_k - m_(k-1).
  Condition is_bounded() const {
    return between(0, value, m.here - 1) &&
           state == choose(value >= m.here - m.before, steps::kHot, steps::kCold);
  }
};

Lemma code_bound() {
  const LowPart low;
  const Term digit = variable("digit");
  const LowPart more = low.under(digit);
  const Conditions hypotheses{low.m.grow(), low.is_bounded(), between(0, digit, low.m.d())};
  const Condition forbidden = more.state == steps::kForbidden;
  return {.name = "code-bound",
          .statement =
              "A code of k digits is worth less than m_k, and one more digit makes the forbidden pattern "
              "exactly if it takes the value to m_(k+1) or beyond. By induction from the low end.",
          .uses = {"weights-grow"},
          .obligations = {{"base", {}, LowPart{Weights::first(), 0, steps::kCold}.is_bounded()},
                          {"step", hypotheses, forbidden || more.is_bounded(), more.is_bounded()},
                          {"overflow", hypotheses, implies(forbidden, more.value >= more.m.here)},
                          {"pattern-stays", {low.state == steps::kForbidden}, forbidden}}};
}

Lemma code_order() {
  const Weights m;
  const Term a = variable("a_digit");
  const Term b = variable("b_digit");
  const Term a_low = variable("a_low");
  const Term b_low = variable("b_low");
  const Term order = variable("order");
  const Term gap = a * m.here + a_low - (b * m.here + b_low);
  const Term first = steps::order_step(Term(0), a, b);
  return {
      .name = "code-order",
      .statement = "The highest place at which two codes differ orders their values, as `order_step` says.",
      .uses = {"code-bound"},
      .obligations = {{"equal-digits", {a == b}, first == 0 && gap == a_low - b_low},
                      {"first-difference",
                       {a != b, between(0, a_low, m.here - 1), between(0, b_low, m.here - 1)},
                       (first == 1 && gap > 0) || (first == -1 && gap < 0),
                       (first == 1 && gap > 1) || (first == -1 && gap < 0)},
                      {"order-stays", {order != 0}, steps::order_step(order, a, b) == order}}};
}

Lemma code_uniqueness() {
  const LowPart a{{}, variable("a_low"), variable("a_state")};
  const LowPart b{{}, variable("b_low"), variable("b_state")};
  const Term x = variable("a_digit");
  const Term y = variable("b_digit");
  return {.name = "code-uniqueness",
          .statement =
              "Codes of one length and value have the same highest digit and the same value below it, "
              "so by induction they are equal.",
          .uses = {"code-bound"},
          .obligations = {{"step",
                           {a.is_bounded(), b.is_bounded(), a.under(x).value == b.under(y).value},
                           x == y && a.value == b.value,
                           x == y && a.value == 0}}};
}

Lemma code_existence() {
  const LowPart low;
  const Term digit = variable("digit");
  const LowPart more = low.under(digit);
  const Condition is_code = between(0, digit, low.m.d()) && more.state != steps::kForbidden;
  return {.name = "code-existence",
          .statement =
              "Every number below m_k has a code of k digits, by induction: the quotient by m_k is a "
              "digit that may stand above the code of the remainder. So the greedy word is the code.",
          .uses = {"code-bound"},
          .obligations = {{"step",
                           {low.m.grow(), low.is_bounded(), between(0, more.value, more.m.here - 1)},
                           is_code,
                           is_code && digit < low.m.d()}}};
}

}  // namespace

void add_code_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(), {code_bound(), code_order(), code_uniqueness(), code_existence()});
}

}  // namespace metallic::proofs
