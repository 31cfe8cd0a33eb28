#include <fmt/format.h>

#include "lemmas/groups.hpp"
#include "logic/placements.hpp"

// Each automaton of the language satisfies a recurrence that has only one solution. The facts are about the
// automata as they are, so nothing here assumes what it shows.
namespace metallic::proofs {
namespace {

Lemma addition() {
  return {.name = "addition",
          .statement =
              "The automaton of a linear relation follows the value of its form until the sign is settled. "
              "So the "
              "adder accepts only true sums, and some z for every x and y.",
          .uses = {"linear-relation", "code-existence", "code-order", "code-uniqueness"},
          .facts = {{"exists z: x + y = z", {"x + y = z", "x + z = y"}}},
          .foundation = true};
}

Lemma word_value() {
  return {.name = "word-value",
          .statement =
              "A linear relation reads a word as it does a code, and accepts some n as the value of every "
              "word w.",
          .uses = {"linear-relation", "code-existence", "code-order", "code-uniqueness"},
          .facts = {{"forall word w: exists n: value(w) = n", {"value(w) = n", "same_word(w, n)"}}},
          .foundation = true};
}

/// A tree of the language, or at once all those that place the black son elsewhere.
struct TreeFamily {
  std::string colour;
  bool is_placed;

  std::string name(const char* kind) const { return (is_placed ? "placed-" : "") + colour + kind; }

  /// Short names for its symbols.
  std::string definitions() const {
    const std::string symbols = fmt::format(
        "def up(n) := {0}father{1}(n); def first(n) := {0}first_son{1}(n); def last(n) := {0}last_son{1}(n);"
        "def is_black(n) := {0}black{1}(n); def is_white(n) := {0}white{1}(n);"
        "def together(a, b) := {0}same_level{1}(a, b); def ends(n) := n >= 1 and not together(n, n + 1);",
        colour == "black" ? "b_" : "", is_placed ? "[i, j]" : "");
    return (is_placed ? "param i, j;" : "") + symbols;
  }

  std::vector<Fact> in_range(std::vector<Fact> facts) const {
    for (Fact& fact : facts) {
      if (is_placed) fact.formula = fmt::format("{} -> ({})", kRanksInRange, fact.formula);
    }
    return facts;
  }
};

Lemma tree(const TreeFamily& family) {
  std::vector<Fact> facts = family.in_range(
      {{"is_" + family.colour + "(1) and up(1) = 0 and first(1) = 2"},
       {"not is_black(0) and not exists n: up(0) = n or first(0) = n or last(0) = n"},
       {"up(n) = a and up(n) = b -> a = b"},
       {"first(n) = a and first(n) = b -> a = b"},
       {"last(n) = a and last(n) = b -> a = b"},
       {"n >= 1 -> first(n + 1) = last(n) + 1"},
       {"is_black(n) -> last(n) = first(n) + p - 4", {"- 4", "- 3"}},
       {"is_white(n) -> last(n) = first(n) + p - 3"},
       {"n >= 1 -> (up(s) = n <-> first(n) <= s <= last(n))"},
       {family.is_placed ? "up(s) = n and n >= 1 -> (is_black(s) <-> is_black(n) and s = first(n) + i - 1 or "
                           "is_white(n) and s = first(n) + j - 1)"
                         : "s >= 2 -> (is_black(s) <-> s = first(up(s)))"},
       {"is_white(n) <-> n >= 1 and not is_black(n)"}});
  if (family.is_placed) {
    facts.push_back({fmt::format(
        "is_black(n) or is_white(n) or up(s) = n or first(n) = s or last(n) = s -> {}", kRanksInRange)});
  }
  return {.name = family.name("-tree"),
          .statement = fmt::format(
              "The sons of each node follow those of the node before, from 2 on; a black node has p-3 of "
              "them and a white one p-2; {}. By induction, only the tree itself does that.",
              family.is_placed ? "the black one has rank i under a black node and j under a white one"
                               : "the first is black"),
          .uses = {"addition"},
          .definitions = family.definitions(),
          .facts = std::move(facts),
          .foundation = true};
}

Lemma levels(const TreeFamily& family) {
  std::vector<Fact> facts = family.in_range(
      {{"ends(1) and (ends(n) -> ends(last(n)))", {"last(n)", "last(n) + 1"}},
       {"ends(n) and n < a < last(n) -> not ends(a)"},
       {"together(a, b) <-> a >= 1 and b >= 1 and not exists n: ends(n) and (a <= n < b or b <= n < a)"}});
  if (family.is_placed) facts.push_back({fmt::format("together(a, b) -> {}", kRanksInRange)});
  return {.name = family.name("-levels"),
          .statement = "The root ends a level, and after the end of a level the next end is its last son.",
          .uses = {family.name("-tree")},
          .definitions = family.definitions(),
          .facts = std::move(facts),
          .foundation = true};
}

}  // namespace

void add_foundation_lemmas(Lemmas& lemmas) {
  lemmas.insert(lemmas.end(), {addition(), word_value()});
  for (const char* colour : {"white", "black"}) {
    for (const bool is_placed : {false, true})
      lemmas.insert(lemmas.end(), {tree({colour, is_placed}), levels({colour, is_placed})});
  }
}

}  // namespace metallic::proofs
