#include <fmt/core.h>

#include "lemmas/groups.hpp"

// Each automaton of the language satisfies a recurrence that has only one solution. The facts are about the
// automata as they are, so nothing here assumes what it shows.
namespace metallic::proofs {
namespace {

Lemma addition() {
  return {.name = "addition",
          .statement =
              "The adder accepts only true sums, as it follows the value of z - x - y; and it accepts "
              "some z for every x and y.",
          .uses = {"prefix-value", "code-existence", "code-order", "code-uniqueness"},
          .facts = {{"exists z: x + y = z", {"x + y = z", "x + z = y"}}},
          .foundation = true};
}

Lemma word_value() {
  return {.name = "word-value",
          .statement =
              "The automaton of `value` follows the value of n - w, and accepts some n for every word w.",
          .uses = {"prefix-value", "code-existence", "code-order", "code-uniqueness"},
          .facts = {{"forall word w: exists n: value(w) = n", {"value(w) = n", "same_word(w, n)"}}},
          .foundation = true};
}

Lemma tree(const std::string& colour, const std::string& prefix) {
  const auto fact = [&](const char* text, const Twin& twin = {}) {
    return Fact{fmt::format(fmt::runtime(text), prefix, colour), twin};
  };
  return {.name = colour + "-tree",
          .statement =
              "The sons of each node follow those of the node before, from 2 on; a black node has p-3 of "
              "them and a white one p-2; the first is black. By induction, only the tree itself does that.",
          .uses = {"addition"},
          .facts = {fact("{0}{1}(1) and {0}father(1) = 0 and {0}first_son(1) = 2"),
                    fact("not {0}black(0) and not exists n: {0}father(0) = n or {0}first_son(0) = n or "
                         "{0}last_son(0) = n"),
                    fact("{0}father(n) = a and {0}father(n) = b -> a = b"),
                    fact("{0}first_son(n) = a and {0}first_son(n) = b -> a = b"),
                    fact("{0}last_son(n) = a and {0}last_son(n) = b -> a = b"),
                    fact("n >= 1 -> {0}first_son(n + 1) = {0}last_son(n) + 1"),
                    fact("{0}black(n) -> {0}last_son(n) = {0}first_son(n) + p - 4", {"- 4", "- 3"}),
                    fact("{0}white(n) -> {0}last_son(n) = {0}first_son(n) + p - 3"),
                    fact("n >= 1 -> ({0}father(s) = n <-> {0}first_son(n) <= s <= {0}last_son(n))"),
                    fact("s >= 2 -> ({0}black(s) <-> s = {0}first_son({0}father(s)))"),
                    fact("{0}white(n) <-> n >= 1 and not {0}black(n)")},
          .foundation = true};
}

Lemma levels(const std::string& colour, const std::string& prefix) {
  return {
      .name = colour + "-levels",
      .statement = "The root ends a level, and after the end of a level the next end is its last son.",
      .uses = {colour + "-tree"},
      .definitions = fmt::format("def ends(n) := n >= 1 and not {0}same_level(n, n + 1);"
                                 "def last(n) := {0}last_son(n); def together(a, b) := {0}same_level(a, b);",
                                 prefix),
      .facts =
          {{"ends(1) and (ends(n) -> ends(last(n)))", {"last(n)", "last(n) + 1"}},
           {"ends(n) and n < a < last(n) -> not ends(a)"},
           {"together(a, b) <-> a >= 1 and b >= 1 and not exists n: ends(n) and (a <= n < b or b <= n < a)"}},
      .foundation = true};
}

}  // namespace

void add_foundation_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(), {addition(), word_value(), tree("white", ""), tree("black", "b_"),
                               levels("white", ""), levels("black", "b_")});
}

}  // namespace metallic::proofs
