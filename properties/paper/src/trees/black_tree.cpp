// What Theorem 5 and the text round it say of every node, though the root or the leftmost branch is an
// exception.
#include "shared_findings.hpp"
#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

namespace metallic::claims {
namespace {

Outcome b1_has_b1_and_wa_sons(const Case& in) {
  const TreeView tree(in.p, Colour::black);
  const TreeNode node = tree.given(in);
  if (node.type() != "b1") return not_applicable();
  const bool first = in.integer("rank") == 1;
  const TreeNode son = tree.son(node, in.integer("rank"));
  const bool as_claimed = first ? son.type() == "b1" : son.colour == Colour::white && son.signature() != 0;
  return as_claimed ? holds() : tree.mismatch(node, first ? "b1" : "wa", son.type(), son);
}

Outcome successor_starts_next_sons(const TreeView& tree, const TreeNode& node) {
  if (node.type() == "w0") return not_applicable();
  const TreeNode next = tree.next(node);
  const TreeNode successor = tree.numbered(oracles::value_of(tree.p(), cases::followed_by(node.code, {0})));
  return tree.has_code(next, tree.son(next, 1).code, successor);
}

Outcome last_node_has_two_zero_sons(const TreeView& tree, const TreeNode& node) {
  if (!tree.is_rightmost(node)) return not_applicable();
  const std::size_t count = tree.zero_sons(node).size();
  if (count == 2) return holds();
  return tree.mismatch(node, "2 with signature 0", fmt::format("{} with signature 0", count),
                       tree.last_son(node));
}

Outcome single_zero_son_follows_previous(const TreeView& tree, const TreeNode& node) {
  const auto zero_sons = tree.zero_sons(node);
  if (zero_sons.size() != 1) return not_applicable();
  return tree.has_code(node, cases::followed_by(oracles::greedy_code(tree.p(), node.number - 1), {0}),
                       zero_sons.front());
}

/// Rows 1 and 2 of Table 1 are those that start at 0.
Outcome sons_start_at_zero(const TreeView& tree, const TreeNode& node) {
  if (node.is_root()) return not_applicable();
  const TreeNode first = tree.son(node, 1);
  if (first.signature() == 0) return holds();
  return tree.mismatch(node, "a row that starts at 0",
                       fmt::format("a row that starts at {}", first.signature()), first);
}

Claim false_at_root(const std::string& id, const std::string& statement, const std::string& formula,
                    Claim claim) {
  claim.id = "theorem-5/" + id;
  claim.statement = "In the black tree, " + statement;
  claim.domain.insert(claim.domain.begin(), cases::node("n"));
  claim.proof = {formula};
  claim.recorded = Verdict::refuted;
  claim.erratum = {claim.id + "/repaired", "Leave out the root, whose sons are `2..d` and `1 0`.",
                   Severity::edge, kBlackRootFinding};
  return claim;
}

}  // namespace

Claims black_tree_claims() {
  // Sons are consecutive, so their stems tell how many of them end in 0.
  const std::string stems =
      "def new_stems(n) := drop(b_last_son(n)) - drop(b_first_son(n)); def starts_at_0(n) := "
      "signature(b_first_son(n)) = 0; ";
  return {
      false_at_root(
          "rule-17/b1", "sons follow the rule `b1 -> b1 (wa)^{p-4}`.",
          "b_black(n) and signature(n) = 1 and b_father(s) = n -> (s = b_first_son(n) -> signature(s) = 1) "
          "and signature(s) >= 1",
          {.domain = {cases::choice("rank", 1, cases::p_minus(3))}, .check = b1_has_b1_and_wa_sons}),
      false_at_root(
          "successor/b-and-wa",
          "if `n` is black or a `wa` node then `[n] 0` is the first son of `n+1`, and of type `b0`.",
          "b_black(n) or b_white(n) and signature(n) != 0 -> append0(n) = b_first_son(n + 1)",
          {.check = for_node(Colour::black, successor_starts_next_sons)}),
      false_at_root(
          "zero-sons/rightmost", "a node that ends its level has two sons of signature 0.",
          stems + "n >= 1 and not b_same_level(n, n + 1) -> starts_at_0(n) and new_stems(n) = 1",
          {.readings = {"The root counts as the last node of its level. If it counts as the leftmost son "
                        "instead, the sentence before fails: the root has a son of signature 0."},
           .check = for_node(Colour::black, last_node_has_two_zero_sons)}),
      false_at_root("zero-sons/code", "if just one son of `n` has signature 0 then its code is `[n-1] 0`.",
                    stems + "starts_at_0(n) and new_stems(n) = 0 or not starts_at_0(n) and new_stems(n) = 1 "
                            "-> drop(b_last_son(n)) + 1 = n",
                    {.check = for_node(Colour::black, single_zero_son_follows_previous)}),
      {.id = "table-1/black-tree",
       .statement = "In the black tree, the sons of every node follow row 1 or 2 of Table 1.",
       .readings = {"The root, which is an exception to Theorem 5 itself, is left out."},
       .domain = {cases::node("n")},
       .check = for_node(Colour::black, sons_start_at_zero),
       .proof = {"n >= 2 -> signature(b_first_son(n)) = 0"},
       .recorded = Verdict::refuted,
       .erratum = {"table-1/black-tree/repaired", kLeftmostBranchChange, Severity::edge,
                   kLeftmostBranchFinding}},
  };
}

}  // namespace metallic::claims
