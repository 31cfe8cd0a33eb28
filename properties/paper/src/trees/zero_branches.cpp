#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

// The remarks on 0-branches. The subtrees are those of the root's sons a = 2..d and a = 10, that is p-2.
namespace metallic::claims {
namespace {

using cases::word_of;

/// rho(a, n): where the subtree of son a ends on level n+1.
TreeNode subtree_end(const TreeView& tree, const Case& in, std::int64_t further = 0) {
  return tree.rightmost_below(tree.numbered(in.integer("a")), in.integer("n") + further);
}

/// The node h levels below rho(a, n) on its 0-branch. The branch takes the last son but one each time;
/// as every such node is in some case the last, its signature confirms it.
TreeNode along_zero_branch(const TreeView& tree, const Case& in) {
  oracles::Path path = subtree_end(tree, in).path;
  path.insert(path.end(), static_cast<std::size_t>(in.integer("h")), in.p - 3);
  TreeNode node = tree.at(path);
  if (node.signature() != 0) throw std::logic_error("the last sons but one are not the 0-branch");
  return node;
}

Number white_tree_size(std::int64_t p, std::int64_t n) {
  return oracles::Descent(p, Colour::white).size_through(n);
}

Outcome end_has_printed_form(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const std::int64_t n = in.integer("n");
  const TreeNode end = subtree_end(tree, in);
  const Number m = oracles::weight(in.p, n);
  for (const std::int64_t level : {n, n + 1}) {
    const Number gap = white_tree_size(in.p, level) - end.number;
    if (gap >= 0 && gap % m == 0 && gap / m <= in.p - 4) return holds();
  }
  const Number size = white_tree_size(in.p, n + 1);
  return fails({fmt::format("k <= {}", in.p - 4),
                "k = " + Number((size - end.number) / m).str(),
                {fmt::format("The subtree ends at node {}, with `M_n = {}`, `M_{{n+1}} = {}` and `m_n = {}`.",
                             end.number.str(), white_tree_size(in.p, n).str(), size.str(), m.str())}});
}

Outcome end_has_repaired_form(const Case& in) {
  const std::int64_t n = in.integer("n");
  return equal_numbers(white_tree_size(in.p, n + 1) - (in.p - 1 - in.integer("a")) * oracles::weight(in.p, n),
                       subtree_end(TreeView(in.p, Colour::white), in).number);
}

template <int Shift>
Outcome distance_from_end(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const TreeNode end = subtree_end(tree, in, in.integer("h"));
  const TreeNode node = along_zero_branch(tree, in);
  return equal_numbers(white_tree_size(in.p, in.integer("h") + Shift), end.number - node.number, [&] {
    return std::vector{
        fmt::format("The branch reaches `{}`, node {}; on that level the subtree ends at `{}`, node {}.",
                    node.spelt(), node.number.str(), end.spelt(), end.number.str())};
  });
}

/// `a 0 1^{n-1} 0^h`; with `Mended`, `1 0 1^n 0^h` for a = 10.
template <bool Mended>
Outcome code_on_zero_branch(const Case& in) {
  const TreeView tree(in.p, Colour::white);
  const std::int64_t a = in.integer("a");
  const Digits rest =
      word_of({{Mended && a == in.p - 2 ? 1 : 0}, {1, in.integer("n") - 1}, {0, in.integer("h")}});
  return tree.has_code(tree.numbered(a), cases::followed_by(oracles::greedy_code(in.p, a), rest),
                       along_zero_branch(tree, in));
}

}  // namespace

Claims zero_branch_claims() {
  const cases::Variable a = cases::choice("a", 2, cases::p_minus(2));
  const cases::Domain ends{a, cases::index("n", 1)};
  const cases::Domain branches{a, cases::index("n", 1), cases::index("h", 1)};
  const std::string rho =
      "Let `rho` end the subtree of the white root's son `a` in `2..d, 1 0` on level `n+1`. ";
  const std::string below = rho + "The node `h` levels down its 0-branch ";
  // The induction on n: the last son of a subtree's end, as in Lemma 3.
  const std::string lemma_3 =
      R"((matches(x, "[2-d]") -> last_son(x) = append0(x)) and )"
      R"((matches(x, "[1-d] 0 1*") -> drop(last_son(x)) = x and signature(last_son(x)) = 1))";
  const Proof::Twin near_miss{"0 1*", "1*"};
  const std::string zero_sons = " and (x >= 1 -> father(append0(x)) = x)";
  // The induction on h: x is on the branch, and the subtree ends g nodes further on.
  const std::string gap_gains_a_one =
      R"( and (matches(x, "[1-d] 0 1* 0*") and matches(g, "0 | 1+") and matches(x + g, "[1-d] 0 1*") -> )"
      "last_son(x + g) = append0(x) + append0(g) + 1)";
  return {
      {.id = "remark-zero-branch/ends",
       .statement = rho + "Then `rho = M_n - k m_n` for some `k` in `0..p-4`.",
       .readings = {"`M_n` lies on the level above, so the claim also passes if it holds with `M_{n+1}`."},
       .domain = ends,
       .check = end_has_printed_form,
       .recorded = Verdict::refuted,
       .erratum = {"remark-zero-branch/ends/repaired", "Let `k` in `M_{n+1} - k m_n` run over `1..p-3`.",
                   Severity::slip}},
      {.id = "remark-zero-branch/ends/repaired",
       .form = Form::repaired,
       .statement = rho + "Then `rho = M_{n+1} - k m_n` with `k = p - 1 - a`.",
       .domain = ends,
       .check = end_has_repaired_form,
       .case_scale = 0.3,
       .proof = {lemma_3, near_miss, {"subtree-ends-by-weights"}}},
      {.id = "remark-zero-branch/distance",
       .statement = below + "is `M_h` nodes before the subtree's end on its level.",
       .domain = branches,
       .check = distance_from_end<0>,
       .recorded = Verdict::refuted,
       .erratum = {"remark-zero-branch/distance/repaired", "Write `M_{h-1}` for `M_h`.", Severity::slip}},
      {.id = "remark-zero-branch/distance/repaired",
       .form = Form::repaired,
       .statement = below + "is `M_{h-1}` nodes before the subtree's end on its level.",
       .domain = branches,
       .check = distance_from_end<-1>,
       .case_scale = 0.5,
       .length_scale = 0.5,
       .proof = {lemma_3 + zero_sons + gap_gains_a_one, near_miss, {"sequence-codes"}}},
      {.id = "remark-zero-branch/codes",
       .statement = below + "has the code `a 0 1^{n-1} 0^h`.",
       .domain = branches,
       .check = code_on_zero_branch<false>,
       .recorded = Verdict::refuted,
       .erratum = {"remark-zero-branch/codes/repaired",
                   "For `a = 1 0` the code of `rho` is `1 0 1^n`, as Lemma 3 has it, and that of the node "
                   "below it is `1 0 1^n 0^h`.",
                   Severity::edge}},
      {.id = "remark-zero-branch/codes/repaired",
       .form = Form::repaired,
       .statement = below + "has the code `a 0 1^{n-1} 0^h`, or `1 0 1^n 0^h` for `a = 1 0`.",
       .domain = branches,
       .check = code_on_zero_branch<true>,
       .case_scale = 0.5,
       .length_scale = 0.5,
       .proof = {lemma_3 + zero_sons, near_miss}},
  };
}

}  // namespace metallic::claims
