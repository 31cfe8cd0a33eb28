#include "algorithms/cost.hpp"
#include "algorithms/parts.hpp"
#include "algorithms/two_lists.hpp"

// Algorithm 9 and Theorem 6.
namespace metallic::claims {
namespace {

/// The ways to read what is unclear in the printed text, a bit each.
struct TopDownReading {
  static constexpr int kCount = 16;

  explicit TopDownReading(int bits)
      : own_digit((bits & 1) == 0),
        w_is_wa((bits & 2) == 0),
        excludes_w0((bits & 4) != 0),
        result_in_plus((bits & 8) != 0) {}

  /// `a_k` inside the loop means `a_i`.
  bool own_digit;
  /// In `{w, b}`, w is a wa node and not every white one.
  bool w_is_wa;
  /// `{w, 1}` is {w0, w1} and not {w1}.
  bool excludes_w0;
  bool result_in_plus;
};

Entries printed_algorithm_9(Machine& machine, const Digits& code, TopDownReading reading) {
  const std::int64_t k = top_place(code);
  const Table a("a", code, k);
  TwoLists lists(machine);
  lists.append(a(k) == 2 ? black_entry(2) : white_entry(a(k)),
               a(k) == machine.d ? white_entry(0) : (a(k) == 1 ? black_entry(2) : white_entry(a(k) + 1)));
  lists.note(a(k));
  for (std::int64_t i = k - 1; i >= 0; --i) {
    const Entry status = lists.minus.back();
    const bool w0_or_w1 = is_white(status, 0) || is_white(status, 1);
    if (a(i) >= 2) {
      lists.copy_plus_to_minus();
      lists.first = lists.size() + 1;
      const bool in_w_or_b = !reading.w_is_wa || !w0_or_w1;
      const bool wraps = (is_white(status, 0) && a(i) == machine.c) || a(i) == machine.d;
      lists.append(a(i) == 2 && in_w_or_b ? black_entry(2) : white_entry(a(reading.own_digit ? i : k)),
                   white_entry(wraps ? 0 : a(i) + 1));
    } else if (a(i) == 0 ? w0_or_w1 : !(reading.excludes_w0 ? w0_or_w1 : is_white(status, 1))) {
      lists.copy_minus_to_plus();
      lists.first = lists.size() + 1;
      lists.append(a(i) == 1 ? black_entry(1) : white_entry(0), white_entry(a(i) + 1));
    } else if (a(i) == 0) {
      lists.append(white_entry(0), black_entry(1));
    } else {
      lists.append(black_entry(1), white_entry(2));
    }
    lists.note(a(i));
  }
  return reading.result_in_plus ? lists.plus : lists.minus;
}

Entries repaired_algorithm_9(Machine& machine, const Digits& code) {
  TwoLists lists(machine);
  Entry minus = white_entry(0);
  Entry plus = white_entry(1);
  for (auto digit = code.rbegin(); digit != code.rend(); ++digit) {
    lists.extend(paper_steps::white_son(machine.q, minus, plus, *digit, 0),
                 paper_steps::white_son(machine.q, minus, plus, *digit, 1));
    minus = lists.minus.back();
    plus = lists.plus.back();
    lists.note(*digit);
  }
  return lists.minus;
}

std::function<Outcome(const Case&)> printed_top_down(int readings, Match match) {
  return for_node(Colour::white, [=](const TreeView& tree, const TreeNode& node) {
    return kindest(readings, [&](int bits) {
      return judge_path(tree, node, match, [&](Machine& machine, const Digits& code) {
        return printed_algorithm_9(machine, code, TopDownReading(bits));
      });
    });
  });
}

/// Consecutive numbers come back to a signature after p-3 steps at the earliest, so only the outer sons can
/// share one.
std::function<Outcome(const Case&)> sons_differ(bool by_status_too) {
  return for_node(Colour::white, [=](const TreeView& tree, const TreeNode& node) {
    const TreeNode first = tree.son(node, 1);
    const TreeNode last = tree.last_son(node);
    const bool alike =
        first.signature() == last.signature() && (!by_status_too || first.colour == last.colour);
    return alike ? tree.mismatch(node, "one son a signature", first.spelt() + " and " + last.spelt(), last)
                 : holds();
  });
}

}  // namespace

Claims top_down_path_claims() {
  const cases::Domain nodes{cases::node("n")};
  const std::string statement =
      "Algorithm 9 leaves in `list^{-}` the signature and status of each node on the path to a node of the "
      "white tree.";
  const std::string root = "The root may stand at the head of the list or not.";
  const std::string plain =
      "Inside the loop `a_k` is read as `a_i`, `{w, b}` as a `wa` or black node, and `{w, 1}` as `w1`.";
  const std::string brothers = "father(s) = father(t) and signature(s) = signature(t)";
  const Erratum erratum{
      "algorithm-9/repaired",
      "Rewrite the loop's tests: the sons of `list^{+}` start at 1 after a black or `wa` node in `list^{-}` "
      "and else at 2, which decides list and status, and `c` wraps when `list^{+}` ends in 0.",
      Severity::error};
  return {
      {.id = "algorithm-9",
       .statement = statement,
       .readings = {root, plain},
       .domain = nodes,
       .check = printed_top_down(1, Match::exact),
       .recorded = Verdict::refuted,
       .erratum = erratum},
      {.id = "algorithm-9/kind-reading",
       .statement = "Algorithm 9 finds at least the signatures of a node's ancestors.",
       .readings = {root,
                    "A case passes if it does under any of 16 readings: `a_k` or `a_i`, two for `{w, b}`, "
                    "two for `{w, 1}`, and either list as the result."},
       .domain = nodes,
       .check = printed_top_down(TopDownReading::kCount, Match::ancestors_signatures),
       .length_scale = 0.1,
       .recorded = Verdict::refuted,
       .erratum = erratum},
      {.id = "algorithm-9/repaired",
       .form = Form::repaired,
       .statement = "With `list^{-}` leading to the node that the digits read so far name, and `list^{+}` to "
                    "the next, Algorithm 9 finds the path.",
       .readings = {"If the list starts with `1w`, that entry is the root."},
       .domain = nodes,
       .check = for_node(Colour::white,
                         [](const TreeView& tree, const TreeNode& node) {
                           return judge_path(tree, node, Match::exact, repaired_algorithm_9);
                         }),
       .case_scale = 0.5,
       .length_scale = 0.7,
       .proof = {.lemmas = {"algorithm-9"}}},
      {.id = "algorithm-9/son-by-signature",
       .statement = "In the white tree, the sons of a node have different signatures, so that a signature "
                    "names a son.",
       .domain = nodes,
       .check = sons_differ(false),
       .proof = {brothers + " -> s = t"},
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-9/son-by-signature/repaired",
                   "Add the son's own status: a `w0` node has a `b1` son and a `w1` son.", Severity::edge}},
      {.id = "algorithm-9/son-by-signature/repaired",
       .form = Form::repaired,
       .statement = "In the white tree, a signature and a status name one son of a node.",
       .domain = nodes,
       .check = sons_differ(true),
       .proof = {brothers + " and (black(s) <-> black(t)) -> s = t", {"<-> black(t)", "-> black(t)"}}},
      {.id = "theorem-6/path",
       .statement =
           "In either tiling, Algorithm 9 finds the way down from a sector's root to any of its tiles.",
       .readings = {root, plain},
       .domain = nodes,
       .check = printed_top_down(1, Match::exact),
       .recorded = Verdict::refuted,
       .erratum = erratum},
      grows_linearly(
          [](Machine& machine, const Digits& code) { printed_algorithm_9(machine, code, TopDownReading(0)); },
          {.id = "theorem-6/cost",
           .statement = "Algorithm 9 takes time linear in the length of the code.",
           .readings = {"A step appends or copies one entry."},
           .proof = {.lemmas = {"two-lists-cost"}}}),
      grows_linearly(
          repaired_algorithm_9,
          {.id = "theorem-6/cost/repaired",
           .form = Form::repaired,
           .statement = "The repaired Algorithm 9 takes time linear in the length of the code too.",
           .proof = {.lemmas = {"two-lists-cost"}}}),
  };
}

}  // namespace metallic::claims
