// What the proofs and captions on the white tree say wrongly, and the size of a path in it.
#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

namespace metallic::claims {
namespace {

/// rho(11, n): where the subtree of the root's last son ends, on level n+1.
TreeNode last_subtree_end(std::int64_t p, std::int64_t n) {
  const TreeView tree(p, Colour::white);
  return tree.rightmost_below(tree.at({}), n + 1);
}

Outcome last_subtree_ends_at_ones(const Case& in) {
  const std::int64_t n = in.integer("n");
  return TreeView(in.p, Colour::white)
      .has_code(last_subtree_end(in.p, n - 1), cases::word_of({{1, n + 1}}), last_subtree_end(in.p, n));
}

/// Whether `claimed` nodes lie after m_k, up to the end of level `level`.
Outcome nodes_after_weight(std::int64_t p, const Number& claimed, std::int64_t k, std::int64_t level) {
  const Number end = last_subtree_end(p, level - 1).number;
  return equal_numbers(claimed, end - oracles::weight(p, k), [&] {
    return std::vector{weights_line(p, level),
                       fmt::format("Level {0} ends at `M_{{{0}}} = {1}`, from which `m_{{{2}}}` is taken.",
                                   level, end.str(), k)};
  });
}

Outcome distance_is_weight(const Case& in) {
  const std::int64_t n = in.integer("n");
  return nodes_after_weight(in.p, oracles::weight(in.p, n - 1), n, n);
}

Outcome crossed_nodes_are_tree_size(const Case& in) {
  const std::int64_t n = in.integer("n");
  return nodes_after_weight(in.p, last_subtree_end(in.p, n - 1).number, n, n + 1);
}

Outcome next_sons_follow_own_signature(const TreeView& tree, const TreeNode& node) {
  const TreeNode next = tree.next(node);
  const TreeNode son = tree.son(next, 1);
  const std::int64_t claimed = (node.signature() + 1) % (tree.p() - 2);
  if (claimed == son.signature()) return holds();
  return tree.mismatch(next, std::to_string(claimed), std::to_string(son.signature()), son);
}

Outcome fathers_successor_is_last_son(const TreeView& tree, const TreeNode& node) {
  if (node.signature() != 2) return not_applicable();
  const TreeNode father = tree.at({node.path.begin(), node.path.end() - 1});
  return tree.has_code(father, cases::followed_by(father.code, {0}), tree.last_son(father));
}

Outcome root_has_two_white_sons(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const TreeNode root = tree.at({});
  const std::int64_t white_sons = tree.sons(root) - 1;
  return white_sons == 2 ? holds()
                         : tree.mismatch(root, "2 copies", fmt::format("{} copies", white_sons), root);
}

Outcome path_is_quadratic(const TreeView& tree, const TreeNode& node) {
  std::int64_t symbols = 0;
  for (const TreeNode& ancestor : tree.line_to(node)) symbols += std::ssize(ancestor.code) + 1;
  const std::int64_t square = std::ssize(node.code) * std::ssize(node.code);
  if (square <= 2 * symbols && symbols <= 4 * square) return holds();
  return fails(
      {fmt::format("between half and four times {} symbols", square), fmt::format("{} symbols", symbols)});
}

}  // namespace

Claims white_tree_claims() {
  const cases::Domain nodes{cases::node("n")};
  const cases::Domain levels{cases::index("n", 1)};
  const std::string distance_repaired = "theorem-4/proof/distance/repaired";
  return {
      {.id = "theorem-4/proof/last-code",
       .statement = "The subtree of the white root's son `1 1` ends on level `n+1` at `1^{n+1}`.",
       .domain = levels,
       .check = last_subtree_ends_at_ones,
       .recorded = Verdict::refuted,
       .erratum = {"theorem-4/proof/last-code/repaired", "Write `1^{n+2}`, as Lemma 3 has it.",
                   Severity::slip}},
      {.id = "theorem-4/proof/distance",
       .statement = "The node `m_n` of the white tree is `m_{n-1}` nodes before the end of its level.",
       .domain = levels,
       .check = distance_is_weight,
       .recorded = Verdict::refuted,
       .erratum = {distance_repaired, "Write `M_{n-1}` for `m_{n-1}`.", Severity::slip}},
      {.id = "theorem-4/proof/crossed",
       .statement = "`M_{n+1} - m_n = M_n`.",
       .domain = levels,
       .check = crossed_nodes_are_tree_size,
       .recorded = Verdict::refuted,
       .erratum = {distance_repaired, "Write `m_{n+1}` for `m_n`.", Severity::slip,
                   "theorem-4/proof/crossed"}},
      {.id = "equation-15/signatures",
       .statement = "The signature of the first son of `n+1` is the signature of `n`, plus one.",
       .readings = {"The missing bracket closes the left side, and `d (+) 1` counts as the digit 0."},
       .domain = nodes,
       .check = for_node(Colour::white, next_sons_follow_own_signature),
       .proof = {"n >= 1 -> signature(first_son(n + 1)) = signature(signature(n) + 1)"},
       .recorded = Verdict::refuted,
       .erratum = {"equation-15/signatures/repaired",
                   "Take the signature of the last son of `n`, not that of `n`.", Severity::slip}},
      {.id = "algorithm-7/proof/successor",
       .statement = "If a node of the white tree has the signature 2, the successor of its father is the "
                    "father's last son.",
       .domain = nodes,
       .check = for_node(Colour::white, fathers_successor_is_last_son),
       .proof = {"signature(n) = 2 -> append0(father(n)) = last_son(father(n))"},
       .recorded = Verdict::refuted,
       .erratum =
           {"algorithm-7/proof/successor/repaired",
            "Under a `w0` or `w1` father it is the last son but one, which serves the argument as well.",
            Severity::edge}},
      {.id = "algorithm-8/space",
       .statement = "The list of codes that Algorithm 8 is to build for `a_k..a_0` takes space of the order "
                    "of `(k+1)^2`.",
       .readings = {"A digit and a separator take one place each. The test asks for between half and four "
                    "times that square."},
       .domain = nodes,
       .check = for_node(Colour::white, path_is_quadratic),
       .case_scale = 0.3,
       .length_scale = 0.5,
       .why_tested = "The formulas cannot add up the lengths of codes.",
       .recorded = Verdict::tested},
      {.id = "remark-splitting/caption",
       .statement = "A sector splits into its leading tile, a strip and two copies of the sector.",
       .check = root_has_two_white_sons,
       .proof = {"last_son(1) = first_son(1) + 2"},
       .recorded = Verdict::refuted,
       .erratum = {"remark-splitting/caption/repaired",
                   "Write `p-3` copies, as the text does; they are two only at `p = 5`.",
                   Severity::slip,
                   "",
                   {.low = 6}}},
  };
}

}  // namespace metallic::claims
