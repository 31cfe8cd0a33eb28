#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

// Lemma 8 and Corollary 2. A node of the black tree is the node of the white tree with the same path.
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

Outcome white_code_of_black_border(const Case& in) {
  const TreeView black(in.p, Colour::black);
  const TreeNode end = black.rightmost_below(black.at({}), in.integer("n") + 1);
  return is_code_of(in.p, word_of({{1}, {0}, {1, in.integer("n")}}),
                    TreeView(in.p, Colour::white).at(end.path).number);
}

Outcome branch_is_inside_black_tree(const Case& in) {
  const TreeView white(in.p, Colour::white);
  const TreeView black(in.p, Colour::black);
  const TreeNode border = white.at(black.rightmost_below(black.at({}), in.integer("n")).path);
  const Number node = oracles::weight(in.p, in.integer("n"));
  return node < border.number && white.numbered(node).path.size() == border.path.size()
             ? holds()
             : fails({"before node " + border.number.str() + " on its level", "node " + node.str()});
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
  using In = const Case&;
  // The induction on the level n+1 of b: g is M_(n-1), h is M_n, and w is the white number.
  const std::string lemma_8 =
      R"(first_son(1) = b_first_son(1) and (matches(h, "1 1*") and g = drop(h) and w = b + g and h < w and )"
      "b + h <= append0(h) + 1 -> first_son(w) = b_first_son(b) + h and (black(w) <-> b_black(b)))";
  const Proof::Twin wrong_level{"h < w", "h <= w"};
  const std::string penultimate = R"((matches(x, "1 0*") -> last_son(x) = append0(x) + 1))";
  // From pi_2 = d c on, the last son but one turns the final c into c- c.
  const std::string black_branch =
      R"((matches(x, "1 0") and y + 1 = b_last_son(x) -> matches(y, "d c")) and (matches(x, "d e* c") and )"
      "y + 1 = b_last_son(x) -> drop(y) + 1 = x and signature(y) = p - 4)";
  const std::string pi =
      "Let `pi_n` be reached from the root by taking the last son but one in the white tree `n` times. ";
  const std::string from_two = "For `n < 2` the exponent would be negative, so `n >= 2`.";
  return {
      {.id = "lemma-8",
       .statement = "A node on level `n+1` of the black tree has a white number that is larger by `M_{n-1}`.",
       .domain = {cases::node("n")},
       .check = for_node(Colour::black, numbers_differ_by_tree_size),
       .proof = {lemma_8, wrong_level, {"sequence-codes", "level-ends"}}},
      {.id = "lemma-8/black-border",
       .statement = "The rightmost node on level `n+1` of the black tree has the white code `1 0 1^n`.",
       .domain = {cases::index("n")},
       .check = white_code_of_black_border,
       .case_scale = 0.12,
       .proof =
           {R"(matches(b_last_son(1), "1 0") and (matches(x, "1 0 1*") -> drop(last_son(x)) = x and signature(last_son(x)) = 1))",
            {"1 0 1*", "1 2 1*"}}},
      {.id = "lemma-8/zero-branch-inside",
       .statement = "The 0-branch of the white root lies in the black tree, and from level 2 on to the left "
                    "of its rightmost branch.",
       .domain = {cases::index("n", 2)},
       .check = branch_is_inside_black_tree,
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 0 0 0*") and matches(y, "1 0 1*") and same_level(x, y) -> x < y)",
                 {"1 0 0 0*", "1 0 0*"}}},
      {.id = "corollary-2/white-code",
       .statement = pi + "Its white code is `1 0^n`.",
       .readings = {"The step from `pi_0` to `pi_1` is like the others, though the paper gives it for "
                    "positive `n` only."},
       .domain = {cases::index("n")},
       .check =
           [](In in) {
             return is_code_of(in.p, word_of({{1}, {0, in.integer("n")}}),
                               TreeView(in.p, Colour::white).at(penultimate_sons(in)).number);
           },
       .case_scale = 0.12,
       .proof = {penultimate, {"+ 1", "+ 0"}}},
      {.id = "corollary-2/black-code",
       .statement = pi + "Its black code is `d (c^{-})^{n-2} c`.",
       .readings = {from_two},
       .domain = {cases::index("n", 2)},
       .check =
           [](In in) {
             return is_code_of(in.p, word_of({{in.p - 3}, {in.p - 5, in.integer("n") - 2}, {in.p - 4}}),
                               TreeView(in.p, Colour::black).at(penultimate_sons(in)).number);
           },
       .case_scale = 0.12,
       .proof = {black_branch, {"p - 4", "p - 3"}}},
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
