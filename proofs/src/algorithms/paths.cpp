#include "metallic/proofs/paper_steps/paths.hpp"
#include "algorithms/parts.hpp"

// A step of Algorithm 9 or 10 sees the entries of its lists only through a few questions, such as
// "is the signature 0?". An obligation shows that, so one entry for each answer stands for all, and a
// fact for each then holds the step against the tree.
namespace metallic::proofs {
namespace {

using Entry = paper_steps::Entry<Term>;
using Son = paper_steps::Son<Term>;
using SonOfDigit = std::function<Son(const Term& q, const Term& digit)>;

Condition same_son(const Son& a, const Son& b) {
  return a.entry.signature == b.entry.signature && a.entry.black == b.entry.black &&
         a.under_plus == b.under_plus;
}

/// A relation that speaks only of the last digits of its arguments.
Scan last_digits(const std::string& name, std::size_t arguments,
                 const std::function<Condition(const Place&)>& condition) {
  return {.name = name,
          .arguments = arguments,
          .registers = {rising(0, 1)},
          .below = [](const Terms& state) { return state[0] == 1; },
          .above = [](const Terms& state) { return state[0] == 0; },
          .step =
              [condition](const Place& at) {
                return Step{{0}, at.state[0] == 0 || condition(at)};
              }};
}

/// Adds the fact that, `given` this of the code n, the step describes the node s = n + offset.
/// `minus` is the node of that name, and `tree` the prefix of its functions.
void add_step_fact(Lemma& lemma, const SonOfDigit& son, int offset, const std::string& given,
                   const std::string& tree, const std::string& minus) {
  const std::string id = std::to_string(lemma.facts.size());
  lemma.scans.push_back(last_digits("signs" + id, 2, [=](const Place& at) {
    return son(at.q, at.digit[0]).entry.signature == at.digit[1];
  }));
  lemma.scans.push_back(last_digits(
      "blackens" + id, 1, [=](const Place& at) { return son(at.q, at.digit[0]).entry.black == 1; }));
  lemma.scans.push_back(
      last_digits("moves" + id, 1, [=](const Place& at) { return son(at.q, at.digit[0]).under_plus == 1; }));
  const std::string moves = "moves" + id + "(n)";
  lemma.facts.push_back({"n >= 1 and s = n + " + std::to_string(offset) + " and " + given + " -> signs" + id +
                             "(n, s) and (" + tree + "black(s) <-> blackens" + id + "(n)) and (" + moves +
                             " -> " + tree + "father(s) = " + minus + " + 1) and (not " + moves + " -> " +
                             tree + "father(s) = " + minus + ")",
                         {"<->", "<-> not"}});
}

struct EntryClass {
  std::string given;
  Entry minus;
  Entry plus{};
  bool is_root = false;
};

Lemma white_path_lemma() {
  const Term q = variable("q");
  const Term digit = variable("digit");
  const Entry minus{variable("minus"), variable("minus_black")};
  const Entry plus{variable("plus"), variable("plus_black")};
  const Entry minus_class{choose(minus.black == 1 || minus.signature >= 2, 2, 0), 0};
  const Entry plus_class{choose(plus.signature == 0, 0, 1), 0};
  Lemma lemma{.name = "algorithm-9",
              .statement =
                  "If the lists end in the nodes u and u+1, the step gives the signature, the status and the "
                  "father of the two nodes "
                  "from the next digit on. It starts from u = 0, whose next node is the root.",
              .uses = {"two-lists"}};
  const std::string leans = "(black(drop(n)) or signature(drop(n)) >= 2)";
  const std::string wraps = "signature(drop(n) + 1) = 0";
  for (const int offset : {0, 1}) {
    lemma.obligations.push_back(
        {"few-questions-" + std::to_string(offset),
         {q >= 3},
         same_son(paper_steps::white_son(q, minus, plus, digit, offset),
                  paper_steps::white_son(q, minus_class, plus_class, digit, offset))});
    for (const EntryClass& entries : {EntryClass{leans + " and " + wraps, {2, 0}, {0, 0}},
                                      EntryClass{leans + " and not " + wraps, {2, 0}, {1, 0}},
                                      EntryClass{"not " + leans, {0, 0}, {1, 0}}}) {
      const auto son = [=](const Term& q_term, const Term& last) {
        return paper_steps::white_son(q_term, entries.minus, entries.plus, last, offset);
      };
      add_step_fact(lemma, son, offset, entries.given, "", "drop(n)");
    }
  }
  lemma.facts.push_back({"signature(u + 1) = 0 -> black(u) or signature(u) >= 2", {"black(u) or", ""}});
  return lemma;
}

Lemma black_path_lemma() {
  const Term q = variable("q");
  const Term digit = variable("digit");
  const Entry minus{variable("minus"), variable("minus_black")};
  const Entry minus_class{choose(minus.signature == 0, 0, 1), minus.black};
  Lemma lemma{.name = "algorithm-10",
              .statement =
                  "If list- ends in the node u+1, the step gives the signature, the status and the father of "
                  "the next two nodes, and at "
                  "the last digit of the node itself. Only 1 0^k is before the first son of u+1, and its "
                  "ancestors are the shorter 1 0^k.",
              .uses = {"two-lists", "level-ends"}};
  const std::string entry = "drop(n) >= 1 and ";
  const std::string zero = " and signature(drop(n) + 1) = 0";
  const std::string other = " and signature(drop(n) + 1) != 0";
  const std::string black = "b_black(drop(n) + 1)";
  const std::string white = "b_white(drop(n) + 1)";
  const std::vector<EntryClass> classes{{"drop(n) = 0", {1, 1}, {}, true},
                                        {entry + black + zero, {0, 1}},
                                        {entry + black + other, {1, 1}},
                                        {entry + white + zero, {0, 0}},
                                        {entry + white + other, {1, 0}}};
  for (const int offset : {0, 1, 2}) {
    lemma.obligations.push_back({"few-questions-" + std::to_string(offset),
                                 {q >= 3},
                                 same_son(paper_steps::black_son(q, minus, false, digit, offset),
                                          paper_steps::black_son(q, minus_class, false, digit, offset))});
    for (const EntryClass& entries : classes) {
      const auto son = [=](const Term& q_term, const Term& last) {
        return paper_steps::black_son(q_term, entries.minus, entries.is_root, last, offset);
      };
      add_step_fact(lemma, son, offset, entries.given + (offset == 0 ? R"( and not matches(n, "1 0*"))" : ""),
                    "b_", "drop(n) + 1");
    }
  }
  lemma.facts.push_back(
      {R"(drop(n) >= 1 -> (signature(n) = 0 and )" + black + other + R"( <-> matches(n, "1 0*")))",
       {"1 0*", "1 0* 1"}});
  lemma.facts.push_back(
      {R"(matches(n, "1 0 0*") -> b_white(n) and b_father(n) = drop(n))", {"1 0 0*", "1 0*"}});
  return lemma;
}

/// One round of `TwoLists::extend`, seen at an entry h, and what it costs.
Lemmas two_lists_lemmas() {
  const Term j = variable("j");
  const Term first = variable("first");
  const Term h = variable("h");
  const Term minus = variable("minus");
  const Term plus = variable("plus");
  const Term minus_moves = variable("minus_moves");
  const Term plus_moves = variable("plus_moves");
  const Condition brothers = minus_moves == plus_moves;
  const Term next_first = choose(brothers, j + 1, first);
  const Term next_minus = choose(brothers && minus_moves == 1 && h >= first, plus, minus);
  const Term next_plus = choose(brothers && minus_moves == 0 && h >= first, minus, plus);
  const Condition round = between(1, first, j + 1) && between(0, minus_moves, plus_moves) && plus_moves <= 1;
  const Condition follows_fathers = next_minus == choose(minus_moves == 1, plus, minus) &&
                                    next_plus == choose(plus_moves == 1, plus, minus);
  const Term steps = variable("steps");
  const Term next_steps = steps + choose(brothers, j - first + 1, 0) + 1;
  // Algorithm 10 moves `first` one further, past an entry that both lists share.
  const Term further = variable("further");
  const auto within_budget = [](const Term& spent, const Term& length, const Term& from) {
    return spent + (length + 1 - from) <= 2 * length;
  };
  return {
      {.name = "two-lists",
       .statement = "The lists agree before `first`, so copying from there on makes each the path to the "
                    "father of its new last node.",
       .obligations = {{"copies-enough",
                        {round, between(1, h, j), implies(h < first, minus == plus)},
                        follows_fathers && implies(h < next_first, next_minus == next_plus),
                        next_minus == next_plus}}},
      {.name = "two-lists-cost",
       .statement =
           "If `first` moves on after each copy, no entry is copied twice: j digits take at most 2j steps.",
       .obligations = {{"pays-for-copies",
                        {round, between(0, further, 1), within_budget(steps, j, first)},
                        within_budget(next_steps, j + 1, next_first + further) &&
                            between(1, next_first + further, j + 2),
                        within_budget(next_steps, j + 1, first)}}},
  };
}

Lemma bottom_up_cost_lemma() {
  const Term k = variable("k");
  const Term i = variable("i");
  const Term steps = variable("steps");
  const Term round = variable("round");
  const auto quadratic = [&](const Term& spent, const Term& rounds) {
    return 2 * spent >= rounds * (2 * k - rounds + 1) && spent <= 3 * rounds * (k + 2);
  };
  return {.name = "algorithm-8-cost",
          .statement =
              "Round i copies at least k-i digits, and scans, increments and copies at most k+2 each. So k+1 "
              "rounds take between "
              "k(k+1)/2 and 3(k+1)(k+2) steps.",
          .obligations = {{"adds-up",
                           {between(0, i, k), between(k - i, round, 3 * (k + 2)), quadratic(steps, i)},
                           quadratic(steps + round, i + 1),
                           steps + round <= 3 * (k + 2)}}};
}

}  // namespace

Lemmas path_lemmas() {
  Lemmas lemmas = two_lists_lemmas();
  lemmas.insert(lemmas.end(), {white_path_lemma(), black_path_lemma(), bottom_up_cost_lemma()});
  return lemmas;
}

}  // namespace metallic::proofs
