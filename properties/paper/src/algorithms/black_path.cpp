#include "algorithms/cost.hpp"
#include "algorithms/parts.hpp"
#include "algorithms/two_lists.hpp"

// Algorithm 10, Theorem 8, and the path in a sector by way of strips.
namespace metallic::claims {
namespace {

/// Departures from the printed text.
struct BlackPathChanges {
  /// `2b` in the loop is `1b`, as in the text, and `first` starts at 1.
  bool without_slips = false;
  bool result_in_plus = false;
  bool first_moves_on = false;
};

/// The printed branch for "a_i = 0 and a_i != 0" can never run and is left out.
Entries printed_algorithm_10(Machine& machine, const Digits& code, BlackPathChanges changes) {
  const std::int64_t k = top_place(code);
  const Table a("a", code, k);
  const auto after = [&](std::int64_t digit) { return white_entry(digit == machine.d ? 0 : digit + 1); };
  TwoLists lists(machine);
  a(k) == 1 ? lists.append(white_entry(0), black_entry(2)) : lists.append(after(a(k)), after(a(k)));
  lists.first = changes.without_slips ? 1 : 2;
  lists.note(a(k));
  for (std::int64_t i = k - 1; i >= 0; --i) {
    if (!is_white(lists.minus.back(), 0) || a(i) != 0) {
      const bool copies = lists.first < lists.size() + 1;
      if (copies) lists.copy_plus_to_minus();
      if (!copies || changes.first_moves_on) lists.first = lists.size() + 2;
      lists.append(after(a(i)), after(a(i)));
    } else {
      lists.append(white_entry(0), black_entry(changes.without_slips ? 1 : 2));
    }
    lists.note(a(i));
  }
  return changes.result_in_plus ? lists.plus : lists.minus;
}

PathAlgorithm algorithm_10_with(BlackPathChanges changes) {
  return [=](Machine& machine, const Digits& code) { return printed_algorithm_10(machine, code, changes); };
}

Entries repaired_algorithm_10(Machine& machine, const Digits& code) {
  TwoLists lists(machine);
  Entry minus = black_entry(1);
  const auto son = [&](std::int64_t digit, int offset) {
    return paper_steps::black_son(machine.q, minus, lists.size() == 0, digit, offset);
  };
  for (auto digit = code.rbegin(); digit + 1 != code.rend(); ++digit) {
    lists.extend(son(*digit, 1), son(*digit, 2));
    minus = lists.minus.back();
    lists.note(*digit);
  }
  if (code.front() < paper_steps::first_black_signature(minus, lists.size() == 0)) {
    // The code is 1 0^k: the end of the level above.
    machine.count(lists.size());
    lists.minus.assign(lists.minus.size(), white_entry(0));
  } else {
    lists.extend(son(code.front(), 0), son(code.front(), 0));
  }
  return lists.minus;
}

Outcome printed_black_path(const TreeView& tree, const TreeNode& node, int readings, Match match) {
  if (node.is_root()) return not_applicable();
  return kindest(readings, [&](int bits) {
    return judge_path(tree, node, match, algorithm_10_with({(bits & 1) != 0, (bits & 2) != 0}));
  });
}

/// Follows the rightmost branch to the strip and then the entries, each of which names a son by its
/// signature in the black numbering. The tile that the white tree has there is compared with the strip's.
Outcome strip_path(const Case& in, const PathAlgorithm& algorithm) {
  const TreeView black(in.p, Colour::black);
  const TreeNode node = black.given(in);
  if (node.is_root()) return not_applicable();
  const oracles::Path to_strip(static_cast<std::size_t>(in.integer("strip")), in.p - 2);
  oracles::Path actual = to_strip;
  actual.insert(actual.end(), node.path.begin(), node.path.end());
  return judge(in.p, cases::spell_path(actual), [&](Machine& machine) {
    oracles::Path ranks = to_strip;
    Entry father = black_entry(1);
    for (const Entry& entry : algorithm(machine, node.code)) {
      const bool from_root = ranks.size() == to_strip.size();
      const std::int64_t last = son_count(in.p, father.black == 1 ? Colour::black : Colour::white);
      ranks.push_back(is_white(entry, 0)
                          ? last
                          : entry.signature - paper_steps::first_black_signature(father, from_root) + 1);
      father = entry;
    }
    return cases::spell_path(ranks);
  });
}

}  // namespace

Claims black_path_claims() {
  using View = const TreeView&;
  using Node = const TreeNode&;
  const cases::Domain nodes{cases::node("n")};
  const cases::Domain strip_tiles{cases::index("strip"), cases::node("n")};
  const std::string as_in_9 =
      "As in Algorithm 9, an entry is a signature and the result is `list^{-}`; `a` without an index is "
      "`a_k`. The root is left out.";
  const auto printed = for_node(
      Colour::black, [](View tree, Node node) { return printed_black_path(tree, node, 1, Match::exact); });
  const Erratum erratum{"algorithm-10/repaired",
                        "Let the lists lead to `u+1` and `u+2` for the digits `u` read so far, as a carry "
                        "may move the path on; the last digit is the node's own signature.",
                        Severity::error};
  const std::string by_strips = "The rightmost branch down to a strip, and then the path that ";
  return {
      {.id = "algorithm-10",
       .statement = "Algorithm 10 lists the signature and status of each node on the path to a node of the "
                    "black tree.",
       .readings = {as_in_9},
       .domain = nodes,
       .check = printed,
       .recorded = Verdict::refuted,
       .erratum = erratum},
      {.id = "algorithm-10/kind-reading",
       .statement = "Algorithm 10 finds at least the signatures of a node's ancestors.",
       .readings = {"A case passes if either list has them, as printed or with `1b` for `2b` in the loop and "
                    "`first` starting at 1."},
       .domain = nodes,
       .check = for_node(Colour::black,
                         [](View tree, Node node) {
                           return printed_black_path(tree, node, 4, Match::ancestors_signatures);
                         }),
       .length_scale = 0.2,
       .recorded = Verdict::refuted,
       .erratum = erratum},
      {.id = "algorithm-10/repaired",
       .form = Form::repaired,
       .statement = "With the lists leading to `u+1` and `u+2` for the digits `u` read so far, Algorithm 10 "
                    "finds the path.",
       .domain = nodes,
       .check = for_node(
           Colour::black,
           [](View tree, Node node) { return judge_path(tree, node, Match::exact, repaired_algorithm_10); }),
       .case_scale = 0.5,
       .length_scale = 0.7,
       .proof = {.lemmas = {"algorithm-10"}}},
      {.id = "theorem-8/path",
       .statement = "Algorithm 10 finds the way down from a strip's root to any other of its tiles.",
       .readings = {as_in_9},
       .domain = nodes,
       .check = printed,
       .recorded = Verdict::refuted,
       .erratum = erratum},
      grows_linearly(
          algorithm_10_with({}),
          {.id = "theorem-8/cost",
           .statement = "Algorithm 10 takes time linear in the length of the code.",
           .readings = {"A step appends or copies one entry."},
           .recorded = Verdict::refuted,
           .erratum = {"theorem-8/cost/repaired",
                       "Move `first` on after each copy; as printed, `1 0 1^k` costs `k(k+1)/2` copies.",
                       Severity::slip}}),
      grows_linearly(algorithm_10_with({.first_moves_on = true}),
                     {.id = "theorem-8/cost/repaired",
                      .form = Form::repaired,
                      .statement = "If `first` moves on after each copy, Algorithm 10 takes time linear in "
                                   "the length of the code.",
                      .proof = {.lemmas = {"two-lists-cost"}}}),
      grows_linearly(repaired_algorithm_10,
                     {.id = "theorem-8/cost/of-the-repaired-algorithm",
                      .form = Form::repaired,
                      .statement = "The repaired Algorithm 10 takes time linear in the length of the code.",
                      .proof = {.lemmas = {"two-lists-cost"}}}),
      {.id = "remark-strip-path",
       .statement = by_strips + "Algorithm 10 gives in it, make the path to a tile of the sector.",
       .readings =
           {as_in_9,
            "The claim falls with Algorithm 10, which algorithm-10/kind-reading refutes under kinder "
            "readings too.",
            "The tile is given by its strip and its black code, and the path is compared as son ranks."},
       .domain = strip_tiles,
       .check = [](const Case& in) { return strip_path(in, algorithm_10_with({})); },
       .recorded = Verdict::refuted,
       .erratum = {"remark-strip-path/repaired", "Use the repaired Algorithm 10.", Severity::error,
                   erratum.repair}},
      {.id = "remark-strip-path/repaired",
       .form = Form::repaired,
       .statement =
           by_strips + "the repaired Algorithm 10 gives in it, make the path to a tile of the sector.",
       .domain = strip_tiles,
       .check = [](const Case& in) { return strip_path(in, repaired_algorithm_10); },
       // A leading tile has the sons of a black node, and then the next leading tile.
       .proof =
           {R"(matches(x, "1 1*") -> white(x) and matches(last_son(x), "1 1*") and last_son(x) = first_son(x) + p - 3)",
            {"p - 3", "p - 4"},
            {"algorithm-10"}}},
  };
}

}  // namespace metallic::claims
