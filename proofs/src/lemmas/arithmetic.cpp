#include "automata/arithmetic.hpp"

#include "lemmas/groups.hpp"
#include "metallic/proofs/weights.hpp"

namespace metallic::proofs {
namespace {

Lemma word_bound() {
  const Weights m;
  const Term value = variable("value");
  const Term digit = variable("digit");
  const auto most = [](const Weights& at) { return 2 * (at.here - at.before - 1); };
  return {.name = "word-bound",
          .statement =
              "A word of k digits is worth at most 2 (m_k - m_(k-1) - 1). By induction from the low end.",
          .uses = {"weights-grow"},
          .obligations = {{"base", {}, 0 <= most(Weights::first())},
                          {"step",
                           {m.grow(), value <= most(m), between(0, digit, m.d())},
                           value + digit * m.here <= most(m.next()),
                           value + digit * m.here < most(m.next())}}};
}

Lemma linear_relation() {
  const Weights m;
  const Term rest = variable("rest");
  const Term spare = variable("spare");
  // All that is needed of the weights above place 0. It is linear, which spares Z3 much.
  const Condition steep = m.before >= 1 && m.here > 2 * m.before && between(3, m.q, m.here);

  const Term tracks = variable("taken_by_tracks");
  const Term of_q = variable("taken_times_q");
  const Term literal = variable("taken_literal");
  // As 3 <= q <= m_k. Written so, each product is of two natural numbers.
  const Term q = 3 + variable("q_over_3");
  const Term weight = q + variable("m_over_q");
  const Term left_over = rest + (tracks + of_q + spare) * weight;
  const Conditions taken{between(3, q, weight), of_q >= 0, spare >= 0, 3 * spare >= literal + 1 - tracks,
                         rest >= -(tracks * (weight - 1) + of_q * q + literal)};

  const Term margin = variable("margin");
  const Prefix<Term> prefix{margin + spare, variable("prefix_before")};
  const Term total = margin * m.here + spare * m.here - prefix.before * m.before + rest;
  return {
      .name = "linear-relation",
      .statement =
          "Above place 0, the digits to come take at most m_k - 1 from a form for each negative unit of "
          "a code, and twice that for a word. With the constants they take less than m_k times the "
          "margin, so a prefix that outweighs it settles the sign. At place 0 the prefix is the value.",
      .uses = {"prefix-value", "code-bound", "word-bound"},
      .obligations = {
          {"weights", {m.grow(), m.before >= 1}, steep},

          {"margin", taken, left_over > 0, left_over > 1},
          {"settled", {steep, rest + margin * m.here > 0, outweighs(prefix, margin)}, total > 0, total > 1}}};
}

Lemma congruence_lemma() {
  const Term k = variable("modulus");
  const Term q = variable("q");
  const Term digit = variable("digit");
  const Prefix<Term> prefix{variable("prefix"), variable("prefix_before")};
  const Terms more{variable("more_q"), variable("more_prefix"), variable("more_before"),
                   variable("more_digit")};
  const Term moved = prefix_step(q + k * more[0], {prefix.value + k * more[1], prefix.before + k * more[2]},
                                 digit + k * more[3])
                         .value;
  const Term change = q * more[1] + more[0] * prefix.value + k * more[0] * more[1] - more[2] + more[3];
  const Term plain = prefix_step(q, prefix, digit).value;
  return {.name = "congruence",
          .statement = "The residues of q, the digit and the prefix give the residue of the next prefix.",
          .uses = {"prefix-value"},
          .obligations = {{"step", {}, moved == plain + k * change, moved == plain + change}}};
}

Lemma times_q_lemma() {
  const Weights m;
  const Term digit = variable("digit");
  const Term value = variable("value");
  const Term appended = variable("appended");
  const Term dropped = variable("dropped");
  const Term shifts = appended + digit * m.after() + dropped + digit * m.before;
  return {.name = "times-q",
          .statement = "q n = append0(n) + drop(n), by induction on the digits of n; m_(-1) is 0.",
          .obligations = {{"step",
                           {appended + dropped == m.q * value},
                           shifts == m.q * (value + digit * m.here),
                           shifts == m.q * value + digit * m.here}}};
}

}  // namespace

void add_arithmetic_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(), {word_bound(), linear_relation(), congruence_lemma(), times_q_lemma()});
}

}  // namespace metallic::proofs
