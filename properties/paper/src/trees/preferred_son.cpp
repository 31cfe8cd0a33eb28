#include "trees/node_type.hpp"
#include "trees/parts.hpp"

// Theorem 4 apart from its rules, and equation (15).
namespace metallic::claims {
namespace {

/// That the son of a node of this type with `after` brothers to its right has the code [n]0.
Claim preferred_son_of(const NodeType& type, std::int64_t after, const std::string& id,
                       const std::string& statement) {
  return {
      .id = id,
      .statement = statement,
      .domain = {cases::node("n")},
      .check = for_node(Colour::white,
                        [type, after](const TreeView& tree, const TreeNode& node) {
                          if (!type.has(tree.p(), node)) return not_applicable();
                          return tree.has_code(node, cases::followed_by(node.code, {0}),
                                               tree.son(node, tree.sons(node) - after));
                        }),
      .proof = {fmt::format("{} -> last_son(n) = append0(n) + {}", type.formula(Colour::white, "n"), after),
                {"last_son", "first_son"}}};
}

Outcome appended_zero_is_son(const TreeView& tree, const TreeNode& node) {
  const Digits claimed = cases::followed_by(node.code, {0});
  oracles::Path path = tree.numbered(oracles::value_of(tree.p(), claimed)).path;
  path.pop_back();
  return tree.has_code(node, node.code, tree.at(path));
}

Outcome weights_are_preferred_sons(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const TreeNode node = tree.numbered(oracles::weight(in.p, in.integer("k")));
  return equal_numbers(oracles::weight(in.p, in.integer("k") + 1), tree.zero_sons(node).at(0).number);
}

Outcome sons_are_consecutive(const TreeView& tree, const TreeNode& node) {
  return equal_numbers(tree.last_son(node).number + 1, tree.son(tree.next(node), 1).number);
}

/// Whether the first son of the next node has the signature that follows the signature of `from`.
Outcome signature_follows(const TreeView& tree, const TreeNode& node, const TreeNode& from) {
  const TreeNode next = tree.next(node);
  const TreeNode son = tree.son(next, 1);
  const std::int64_t claimed = (from.signature() + 1) % (tree.p() - 2);
  if (claimed == son.signature()) return holds();
  return tree.mismatch(next, std::to_string(claimed), std::to_string(son.signature()), son);
}

}  // namespace

Claims preferred_son_claims() {
  using View = const TreeView&;
  using Node = const TreeNode&;
  const cases::Domain nodes{cases::node("n")};
  return {
      {.id = "theorem-4/preferred-son",
       .statement = "In the white tree, the node with the code `[n] 0` is a son of `n`: its preferred son.",
       .domain = nodes,
       .check = for_node(Colour::white, appended_zero_is_son),
       .proof = {"n >= 1 -> father(append0(n)) = n", {"father", "b_father"}}},
      preferred_son_of(types::b, 0, "theorem-4/position/b",
                       "The preferred son of a black node is its last son."),
      from_six(preferred_son_of(
          types::w_l, 0, "theorem-4/position/wl",
          "The preferred son of a `w_l` node, a white one with a signature in `2..d`, is its last son.")),
      preferred_son_of(
          types::w_r, 1, "theorem-4/position/wr",
          "The preferred son of a `w_r` node, a white one with signature 0 or 1, is its last son but one."),
      {.id = "theorem-4/black-signatures",
       .statement = "In the white tree, a black node has signature 1 or 2.",
       .domain = nodes,
       .check = for_node(Colour::white,
                         [](View tree, Node node) {
                           if (node.colour != Colour::black) return not_applicable();
                           return node.signature() == 1 || node.signature() == 2
                                      ? holds()
                                      : tree.mismatch(node, "b1 or b2", node.type(), node);
                         }),
       .proof = {"black(n) -> signature(n) = 1 or signature(n) = 2", {"= 1", "= 0"}}},
      {.id = "theorem-4/weights",
       .statement = "In the white tree, `m_{k+1}` is the preferred son of `m_k`.",
       .domain = {cases::index("k")},
       .check = weights_are_preferred_sons,
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 0*") -> father(append0(x)) = x)",
                 {"append0(x)", "append0(x) + 2"},
                 {"sequence-codes"}}},
      {.id = "equation-15/numbers",
       .statement = "The first son of `n+1` comes right after the last son of `n`.",
       .domain = nodes,
       .check = for_node(Colour::white, sons_are_consecutive),
       .proof = {"n >= 1 -> first_son(n + 1) = last_son(n) + 1", {"last_son(n) + 1", "append0(n) + 1"}}},
      {.id = "equation-15/signatures",
       .statement = "The signature of the first son of `n+1` is the signature of `n`, plus one.",
       .readings = {"The missing bracket closes the left side, and `d (+) 1` counts as the digit 0."},
       .domain = nodes,
       .check =
           for_node(Colour::white, [](View tree, Node node) { return signature_follows(tree, node, node); }),
       .proof = {"n >= 1 -> signature(first_son(n + 1)) = signature(signature(n) + 1)"},
       .recorded = Verdict::refuted,
       .erratum = {"equation-15/signatures/repaired",
                   "Take the signature of the last son of `n`, not that of `n`.", Severity::slip}},
      {.id = "equation-15/signatures/repaired",
       .form = Form::repaired,
       .statement =
           "The signature of the first son of `n+1` is the signature of the last son of `n`, plus one.",
       .domain = nodes,
       .check =
           for_node(Colour::white,
                    [](View tree, Node node) { return signature_follows(tree, node, tree.last_son(node)); }),
       .proof = {"n >= 1 -> signature(first_son(n + 1)) = signature(last_son(n)) + 1",
                 {"last_son(n)", "append0(n)"}}},
  };
}

}  // namespace metallic::claims
