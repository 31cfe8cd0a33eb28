#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

// The black tree inside the white one, Lemma 8 and Corollary 2. A node of the black tree is the node of the
// white tree with the same path.
namespace metallic::claims {
namespace {

using cases::word_of;

/// pi_n: the last son but one, n times over.
oracles::Path penultimate_sons(const Case& in) {
  oracles::Path path(static_cast<std::size_t>(in.integer("n")), in.p - 3);
  return path;
}

Outcome numbers_differ_by_tree_size(const TreeView& tree, const TreeNode& node) {
  if (node.is_root()) return not_applicable();
  const oracles::Descent white(tree.p(), Colour::white);
  return equal_numbers(node.number + white.size_through(std::ssize(node.path) - 2), white.node_at(node.path));
}

Outcome has_as_many_sons_in_white_tree(const TreeView& tree, const TreeNode& node) {
  const TreeView white(tree.p(), Colour::white);
  const std::int64_t claimed = white.sons(white.at(node.path));
  if (claimed == tree.sons(node)) return holds();
  return tree.mismatch(node, fmt::format("{} sons", claimed), fmt::format("{} sons", tree.sons(node)), node);
}

template <int FewerOnes>
Outcome black_number_by_subtraction(const Case& in) {
  const std::int64_t n = in.integer("n");
  const Digits ones = word_of({{1, n - FewerOnes}});
  const TreeNode node = TreeView(in.p, Colour::black).at(penultimate_sons(in));
  return equal_numbers(oracles::weight(in.p, n) - oracles::value_of(in.p, ones), node.number, [&] {
    return std::vector{weights_line(in.p, n), value_line(in.p, ones),
                       fmt::format("Counted in the black tree, `pi_n` is node {}, with the code `{}`.",
                                   node.number.str(), node.spelt())};
  });
}

}  // namespace

Claims two_numberings_claims() {
  // The induction on the level n+1 of b: g is M_(n-1), h is M_n, and w is the white number.
  const std::string lemma_8 =
      R"(first_son(1) = b_first_son(1) and (matches(h, "1 1*") and g = drop(h) and w = b + g and h < w and )"
      "b + h <= append0(h) + 1 -> first_son(w) = b_first_son(b) + h and (black(w) <-> b_black(b)) and "
      "last_son(w) = b_last_son(b) + h)";
  const Proof::Twin wrong_level{"h < w", "h <= w"};
  const std::string penultimate = R"((matches(x, "1 0*") -> last_son(x) = append0(x) + 1))";
  const std::string pi =
      "Let `pi_n` be reached from the root by taking the last son but one in the white tree `n` times. ";
  const std::string from_two = "For `n < 2` the exponent would be negative, so `n >= 2`.";
  return {
      {.id = "remark-black-subtree",
       .statement = "Each node of the black tree has as many sons as it has in the white tree.",
       .readings = {"`n` names one node in both trees, whatever its two numbers are."},
       .domain = {cases::node("n")},
       .check = for_node(Colour::black, has_as_many_sons_in_white_tree),
       .recorded = Verdict::refuted,
       .erratum = {"remark-black-subtree/repaired",
                   "Require `n > 1`: the root has one son less, as the line above says.", Severity::edge}},
      {.id = "remark-black-subtree/repaired",
       .form = Form::repaired,
       .statement = "Each node of the black tree but the root has as many sons as it has in the white tree.",
       .domain = {cases::node("n")},
       .check = for_node(Colour::black,
                         [](const TreeView& tree, const TreeNode& node) {
                           return node.is_root() ? not_applicable()
                                                 : has_as_many_sons_in_white_tree(tree, node);
                         }),
       // The induction of Lemma 8 shifts the first and the last son alike.
       .proof = {lemma_8, wrong_level, {"sequence-codes", "level-ends"}}},
      {.id = "lemma-8",
       .statement = "A node on level `n+1` of the black tree has a white number that is larger by `M_{n-1}`.",
       .domain = {cases::node("n")},
       .check = for_node(Colour::black, numbers_differ_by_tree_size),
       .proof = {lemma_8, wrong_level, {"sequence-codes", "level-ends"}}},
      {.id = "corollary-2/subtraction",
       .statement = pi + "Its black number is `1 0^n` minus `1^{n-2}`.",
       .readings = {from_two},
       .domain = {cases::index("n", 2)},
       .check = black_number_by_subtraction<2>,
       .recorded = Verdict::refuted,
       .erratum = {"corollary-2/subtraction/repaired",
                   "Subtract `1^{n-1}`, the code of `M_{n-2}`; the corollary itself is right.",
                   Severity::slip}},
      {.id = "corollary-2/subtraction/repaired",
       .form = Form::repaired,
       .statement = pi + "Its black number is `1 0^n` minus `1^{n-1}`.",
       .domain = {cases::index("n", 1)},
       .check = black_number_by_subtraction<1>,
       .case_scale = 0.12,
       .proof = {lemma_8 + " and " + penultimate, wrong_level, {"sequence-codes", "level-ends"}}},
  };
}

}  // namespace metallic::claims
