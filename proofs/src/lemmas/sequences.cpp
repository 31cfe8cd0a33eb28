#include "lemmas/groups.hpp"
#include "metallic/proofs/weights.hpp"

namespace metallic::proofs {
namespace {

/// The nodes of one level.
struct Census {
  Term blacks = variable("blacks");
  Term whites = variable("whites");

  Term size() const { return blacks + whites; }
  /// By the rules B -> B W^(p-4) and W -> B W^(p-3).
  Census next(const Term& p) const { return {blacks + whites, (p - 4) * blacks + (p - 3) * whites}; }
};

Lemma level_sizes(const std::string& colour, const Census& root, int sons_less_than_p) {
  const Term p = variable("p");
  const Census level;
  const Term second = level.next(p).size();
  const Term third = level.next(p).next(p).size();
  return {
      .name = colour + "-level-sizes",
      .statement = "The rules give the first two levels their sizes, and any three levels the recurrence.",
      .obligations = {{"start", {p >= 5}, root.size() == 1 && root.next(p).size() == p - sons_less_than_p},
                      {"recurrence",
                       {p >= 5},
                       third == (p - 2) * second - level.size(),
                       third == (p - 2) * second - level.whites}}};
}

Lemma placement_independence() {
  const Term p = variable("p");
  const Term rank = variable("rank");
  const Term under_black = variable("under_black");
  const Term under_white = variable("under_white");
  const auto blacks_among = [](const Term& sons, const Term& placed) {
    return choose(between(1, placed, sons), 1, 0);
  };
  const Census level;
  const Term blacks =
      level.blacks * blacks_among(p - 3, under_black) + level.whites * blacks_among(p - 2, under_white);
  const Term whites = (p - 3) * level.blacks + (p - 2) * level.whites - blacks;
  return {.name = "placement-independence",
          .statement = "Wherever the black son stands, a level has the same numbers of black and white sons.",
          .uses = {"white-level-sizes", "black-level-sizes"},
          .obligations = {{"count-the-sons",
                           {rank >= 0, under_black >= 1},
                           blacks_among(0, under_black) == 0 &&
                               blacks_among(rank + 1, under_black) ==
                                   blacks_among(rank, under_black) + choose(rank + 1 == under_black, 1, 0)},
                          {"next-level",
                           {p >= 5, between(1, under_black, p - 3), between(1, under_white, p - 2)},
                           blacks == level.next(p).blacks && whites == level.next(p).whites,
                           whites == (p - 3) * level.size()}}};
}

Lemma weights_grow() {
  const Weights m;
  return {
      .name = "weights-grow",
      .statement = "m_k > (p-3) m_(k-1) >= 0, so the weights increase without bound.",
      .obligations = {{"base", {m.q >= 3}, Weights::first().grow()},
                      {"increase", {m.grow()}, m.here > m.before},
                      {"step", {m.grow(), m.here > m.before}, m.next().grow(), m.after() >= m.q * m.here}}};
}

Lemma tree_size_recurrence() {
  // With m at n+1: M_n, then the three that follow.
  const auto recurrence = [](const Weights& m, const Term& lower, int constant) {
    const Term middle = lower + m.here;
    return middle + m.after() == m.q * middle - lower + constant;
  };
  const Weights m;
  const Term size = variable("M");
  return {.name = "tree-size-recurrence",
          .statement = "M_(n+2) = (p-2) M_(n+1) - M_n + 1, by induction from n = -1.",
          .uses = {"white-level-sizes"},
          .obligations = {{"base", {}, recurrence(Weights::first(), 0, 1)},
                          {"step",
                           {recurrence(m, size, 1)},
                           recurrence(m.next(), size + m.here, 1),
                           recurrence(m.next(), size + m.here, 0)}}};
}

Lemma black_level_difference() {
  const Weights m;
  const Weights b{m.q, variable("b_before"), variable("b")};
  const Weights start = Weights::first();
  return {
      .name = "black-level-difference",
      .statement = "b_n = m_n - m_(n-1), by induction on two consecutive levels.",
      .uses = {"white-level-sizes", "black-level-sizes"},
      .obligations = {{"base", {}, start.here - start.before == 1 && start.after() - start.here == m.q - 1},
                      {"step",
                       {b.before == m.here - m.before, b.here == m.after() - m.here},
                       b.after() == m.next().after() - m.after(),
                       b.after() == m.next().after() - m.here}}};
}

Lemmas tree_sizes() {
  const Weights m;
  const Term b = variable("b_after");
  const Condition difference = b == m.after() - m.here;
  const Term black = variable("B");
  const Term white = variable("M");
  return {{.name = "black-tree-size",
           .statement = "B_n = m_n, by induction.",
           .uses = {"black-level-difference"},
           .obligations =
               {{"base", {}, Weights::first().here == Census{1, 0}.size()},
                {"step", {black == m.here, difference}, black + b == m.after(), black + b == m.after() + 1}}},
          {.name = "size-differences",
           .statement = "M_(n+1) = B_(n+1) + M_n and m_(n+1) = b_(n+1) + m_n.",
           .uses = {"black-level-difference", "black-tree-size"},
           .obligations = {{"levels", {difference}, m.after() == b + m.here, m.after() == b + m.before},
                           {"trees",
                            {black == m.here, difference},
                            white + m.after() == (black + b) + white,
                            white + m.after() == black + white}}}};
}

Lemma level_ends() {
  return {.name = "level-ends",
          .statement =
              "Level k ends at the code 1^(k+1), which is M_k, and in the black tree at 1 0^k, which is m_k: "
              "the root does, and the last son of each such code is the next.",
          .uses = {"sequence-codes", "black-tree-size"},
          .facts = {{R"(matches(n, "1+") -> last_son(n) = append0(n) + 1)", {"+ 1", "+ 2"}},
                    {R"(matches(n, "1 0*") -> b_last_son(n) = append0(n))", {"0*", "1*"}},
                    {R"(n >= 1 -> (same_level(n, n + 1) <-> not matches(n, "1+")))"},
                    {R"(n >= 1 -> (b_same_level(n, n + 1) <-> not matches(n, "1 0*")))"}}};
}

}  // namespace

void add_sequence_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(),
                {level_sizes("white", {0, 1}, 2), level_sizes("black", {1, 0}, 3), placement_independence(),
                 weights_grow(), tree_size_recurrence(), black_level_difference(), level_ends()});
  for (const Lemma& lemma : tree_sizes()) lemmas.push_back(lemma);
}

}  // namespace metallic::proofs
