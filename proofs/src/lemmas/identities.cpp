#include "automata/arithmetic.hpp"
#include "lemmas/groups.hpp"
#include "metallic/proofs/weights.hpp"

namespace metallic::proofs {
namespace {

Lemmas pattern_shortening() {
  const Weights m;
  const Term higher = variable("higher_terms");
  const Term left = higher + m.d() * m.here;
  const Term right = higher + m.d() * m.after() - m.here + m.before;
  return {{.name = "pattern-shortening",
           .statement = "For h < n, the digits c d at places h+1 and h are worth d m_(h+1) - m_h + m_(h-1).",
           .obligations = {{"identity", {}, left + m.c() * m.after() == right, left == right}}},
          {.name = "pattern-shortening-at-the-top",
           .statement = "At h = n the same holds if the sum from n+2 to n is minus its term n+1.",
           .obligations = {{"identity", {}, left == right - m.c() * m.after(), left == right}}}};
}

Lemma pattern_value() {
  const Weights m;
  const Term value = variable("value");
  const Term low = variable("m_below_h");
  const auto run_up_to = [](const Weights& top, const Term& below) { return top.after() - top.here + below; };
  const Weights above = m.next();
  return {.name = "pattern-value",
          .statement =
              "c^k d 0^h, with j = h+k, is worth m_(j+1) - m_j + m_(h-1), by induction on k. "
              "So d c^k d 0^h is worth m_(h+k+2) + m_(h-1).",
          .obligations = {
              {"base", {}, m.d() * m.here == run_up_to(m, m.before)},
              {"step", {value == run_up_to(m, low)}, value + m.c() * above.here == run_up_to(above, low)},
              {"closing-digit",
               {value == run_up_to(m, low)},
               value + m.d() * above.here == above.after() + low,
               value + m.d() * above.here == above.after() - low}}};
}

Lemma overflow_carry() {
  const Weights m;
  const Term product = Weights::first().after() * m.here;
  return {.name = "overflow-carry",
          .statement = "m_1 m_(k+1) = m_(k+2) + m_k.",
          .obligations = {{"identity", {}, product == m.after() + m.before, product == m.after()}}};
}

Lemma prefix_value() {
  const Weights m;
  const Prefix<Term> prefix{variable("prefix"), variable("prefix_before")};
  const Term digit = variable("digit");
  const auto worth = [](const Prefix<Term>& read, const Weights& at) {
    return read.value * at.here - read.before * at.before;
  };
  const Term more = worth(prefix, m.next()) + digit * m.here;
  return {
      .name = "prefix-value",
      .statement =
          "Digits read down to place k are worth v m_k - u m_(k-1), where (v, u) is the state of the "
          "adder's step. So v is the value at the end.",
      .obligations = {{"ends", {}, worth({0, 0}, m) == 0 && worth(prefix, Weights::first()) == prefix.value},
                      {"step",
                       {},
                       worth(prefix_step(m.q, prefix, digit), m) == more,
                       worth(prefix_step(m.q - 1, prefix, digit), m) == more}}};
}

Lemma sequence_codes() {
  const Weights m;
  const Weights start = Weights::first();
  const Term value = variable("value");
  return {.name = "sequence-codes",
          .statement =
              "1 0^n is worth m_n and 1^(n+1) is worth M_n by definition, and c^(n-1) d is worth "
              "m_n - m_(n-1) = b_n by induction. All three are codes.",
          .uses = {"white-level-sizes", "black-level-difference"},
          .obligations = {{"base", {}, start.d() * start.here == start.after() - start.here},
                          {"step",
                           {value == m.here - m.before},
                           value + m.c() * m.here == m.after() - m.here,
                           value + m.d() * m.here == m.after() - m.here}},
          .facts = {{R"(forall word w: matches(w, "1 0* | 1+ | c* d") -> exists n: same_word(w, n))",
                     {"c* d", "d* d"}}}};
}

Lemma subtraction_by_complement() {
  const Weights m;
  const Term alpha = variable("alpha");
  const Term beta = variable("beta");
  const Term a = variable("a_low");
  const Term b = variable("b_low");
  const Term difference = alpha * m.here + a - (beta * m.here + b);
  const Term whole = (alpha - 1 - beta) * m.here;
  return {.name = "subtraction-by-complement",
          .statement =
              "The larger code has the larger digit where they first differ, and the lower parts are "
              "below m_k, so the difference splits into three terms that are not negative.",
          .uses = {"code-order"},
          .obligations = {{"identity",
                           {m.grow(), alpha > beta, between(0, a, m.here - 1), between(0, b, m.here - 1)},
                           difference == whole + (m.here - b) + a && whole >= 0 && m.here - b >= 0,
                           difference == whole + (m.here - 1 - b) + a}}};
}

}  // namespace

void add_identity_lemmas(Lemmas& lemmas) {
  for (const Lemma& lemma : pattern_shortening()) lemmas.push_back(lemma);
  lemmas.insert(lemmas.end(), {pattern_value(), overflow_carry(), prefix_value(), sequence_codes(),
                               subtraction_by_complement()});
}

}  // namespace metallic::proofs
