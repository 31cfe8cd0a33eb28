#include "trees/black_root.hpp"
#include "trees/parts.hpp"
#include "trees/rule.hpp"

// The types of Theorem 5 and its rules (17).
namespace metallic::claims {
namespace {

Outcome has_a_type(const TreeView& tree, const TreeNode& node) {
  const bool typed = node.colour == Colour::white || node.signature() <= 1;
  return typed ? holds() : tree.mismatch(node, "b0, b1, w0 or wa", node.type(), node);
}

Claims black_type_claims() {
  using View = const TreeView&;
  using Node = const TreeNode&;
  const cases::Domain nodes{cases::node("n")};
  return {
      {.id = "theorem-5/types",
       .statement = "Every node of the black tree has one of the types `b0`, `b1`, `w0` and `wa`.",
       .readings = {"The paper does not say so outright, but rules (17) give the tree only if it holds."},
       .domain = nodes,
       .check = for_node(Colour::black, has_a_type),
       .proof = {"b_black(n) -> signature(n) <= 1"},
       .recorded = Verdict::refuted,
       .erratum = {"theorem-5/types/repaired",
                   "Leave out node 2, a black node of signature 2; theorem-5/rule-17/b2 gives its sons.",
                   Severity::edge, kBlackRootFinding}},
      {.id = "theorem-5/types/repaired",
       .form = Form::repaired,
       .statement = "Every node of the black tree but node 2 has one of the types `b0`, `b1`, `w0` and `wa`.",
       .domain = nodes,
       .check = for_node(
           Colour::black,
           [](View tree, Node node) { return node.number == 2 ? not_applicable() : has_a_type(tree, node); }),
       .proof = {"n != 2 and b_black(n) -> signature(n) <= 1", {"!= 2", "!= 1"}}},
      {.id = "theorem-5/b1-is-leftmost",
       .statement = "In the black tree, a `b1` node is the leftmost of its level.",
       .domain = nodes,
       .check = for_node(Colour::black,
                         [](View tree, Node node) {
                           if (!types::b1.has(tree.p(), node)) return not_applicable();
                           return tree.is_leftmost(node)
                                      ? holds()
                                      : tree.mismatch(node, "leftmost", "not leftmost", node);
                         }),
       .proof = {"b_black(n) and signature(n) = 1 and x + 1 = n -> not b_same_level(x, n)", {"= 1", "= 0"}}},
      {.id = "theorem-5/w0-is-rightmost",
       .statement = "In the black tree, a `w0` node is the rightmost of its level.",
       .domain = nodes,
       .check = for_node(Colour::black,
                         [](View tree, Node node) {
                           if (!types::w0.has(tree.p(), node)) return not_applicable();
                           return tree.is_rightmost(node)
                                      ? holds()
                                      : tree.mismatch(node, "rightmost", "not rightmost", node);
                         }),
       .proof = {"b_white(n) and signature(n) = 0 -> not b_same_level(n, n + 1)", {"b_white", "b_black"}}},
  };
}

}  // namespace

Claims black_rule_claims() {
  using cases::p_minus;
  using types::b0, types::b1, types::b2, types::w0;
  constexpr NodeType wa = types::wa_of_black_tree;
  constexpr Colour black = Colour::black;
  const auto follow = [](const std::string& rule) {
    return "In the black tree, sons follow the rule `" + rule + "`.";
  };
  Claims claims{
      obeys({black, b0, b0, wa, p_minus(4)},
            {.id = "theorem-5/rule-17/b0", .statement = follow("b0 -> b0 (wa)^{p-4}")}),
      obeys(
          {black, b2, b1, wa, p_minus(4)},
          {.id = "theorem-5/rule-17/b2", .form = Form::repaired, .statement = follow("b2 -> b1 (wa)^{p-4}")}),
      obeys({black, wa, b0, wa, p_minus(3)},
            {.id = "theorem-5/rule-17/wa", .statement = follow("wa -> b0 (wa)^{p-3}")}),
      obeys({black, w0, b0, wa, p_minus(4), {w0}},
            {.id = "theorem-5/rule-17/w0", .statement = follow("w0 -> b0 (wa)^{p-4} w0")}),
  };
  const Claim leftmost = obeys({black, b1, b1, wa, p_minus(4)},
                               {.id = "theorem-5/rule-17/b1", .statement = follow("b1 -> b1 (wa)^{p-4}")});
  for (const Claims& more : {false_at_black_root(leftmost), black_type_claims()})
    claims.insert(claims.end(), more.begin(), more.end());
  return claims;
}

}  // namespace metallic::claims
