#include "trees/black_root.hpp"
#include "trees/node_type.hpp"
#include "trees/parts.hpp"

// Where the node [n]0, the successor of n, lies in the black tree: Theorem 5 and the remarks round it.
namespace metallic::claims {
namespace {

Digits successor_code(const TreeNode& node) { return cases::followed_by(node.code, {0}); }

/// Whether `claimed`, a son of `father`, is the successor of `node` and of this type.
Outcome successor_is(const TreeView& tree, const TreeNode& node, const TreeNode& father,
                     const TreeNode& claimed, const NodeType& type) {
  const TreeNode successor = tree.numbered(oracles::value_of(tree.p(), successor_code(node)));
  const Outcome placed = tree.has_code(father, claimed.code, successor);
  return placed.failed() || type.has(tree.p(), successor)
             ? placed
             : tree.mismatch(father, type.name, successor.type(), successor);
}

Outcome successor_starts_next_sons(const TreeView& tree, const TreeNode& node) {
  const TreeNode next = tree.next(node);
  return successor_is(tree, node, next, tree.son(next, 1), types::b0);
}

Outcome successor_is_last_son(const TreeView& tree, const TreeNode& node) {
  return successor_is(tree, node, node, tree.last_son(node), types::w0);
}

Outcome counts_zero_sons(const TreeView& tree, const TreeNode& node, std::size_t claimed) {
  const std::size_t actual = tree.zero_sons(node).size();
  if (actual == claimed) return holds();
  return tree.mismatch(node, fmt::format("{} with signature 0", claimed),
                       fmt::format("{} with signature 0", actual), tree.last_son(node));
}

Outcome single_zero_son_follows_previous(const TreeView& tree, const TreeNode& node) {
  const auto zero_sons = tree.zero_sons(node);
  if (zero_sons.size() != 1) return not_applicable();
  return tree.has_code(node, cases::followed_by(oracles::greedy_code(tree.p(), node.number - 1), {0}),
                       zero_sons.front());
}

Claim about_black_tree(const std::string& id, const std::string& statement, const Proof& proof,
                       Outcome (*check)(const TreeView&, const TreeNode&),
                       const std::vector<std::string>& readings = {}) {
  return {.id = "theorem-5/" + id,
          .statement = statement,
          .readings = readings,
          .domain = {cases::node("n")},
          .check = for_node(Colour::black, check),
          .proof = proof};
}

}  // namespace

Claims successor_claims() {
  using View = const TreeView&;
  using Node = const TreeNode&;
  const std::string inner = "b_same_level(n, n + 1)";
  const std::string last = "n >= 1 and not " + inner;
  const std::string starts_next_sons = "append0(n) = b_first_son(n + 1) and b_black(append0(n))";
  const std::string ends_own_sons = "append0(n) = b_last_son(n) and b_white(append0(n))";
  // Sons are consecutive, so their prefixes tell how many of them end in 0.
  const std::string no_zero_son =
      "signature(b_first_son(n)) != 0 and drop(b_first_son(n)) = drop(b_last_son(n))";
  const std::string zero_sons_after_first = "drop(b_last_son(n)) = drop(b_first_son(n)) + ";

  Claims claims{
      about_black_tree("successor/inner",
                       "In the black tree, `[n] 0` is the first son of `n+1` unless `n` ends its level.",
                       {inner + " -> " + starts_next_sons, {inner, "n >= 1"}},
                       [](View tree, Node node) {
                         return tree.is_rightmost(node) ? not_applicable()
                                                        : successor_starts_next_sons(tree, node);
                       },
                       {"The leftmost node of `n+1` is read as its leftmost son."}),
      about_black_tree(
          "successor/rightmost", "In the black tree, if `n` ends its level then `[n] 0` ends the next.",
          {last + " -> " + ends_own_sons, {"not ", ""}},
          [](View tree, Node node) {
            return tree.is_rightmost(node) ? successor_is_last_son(tree, node) : not_applicable();
          }),
      about_black_tree(
          "successor/w0", "In the black tree, `[n] 0` is the last son of a `w0` node `n`, and of type `w0`.",
          {"b_white(n) and signature(n) = 0 -> " + ends_own_sons, {"b_white(n)", "b_black(n)"}},
          [](View tree, Node node) {
            return types::w0.has(tree.p(), node) ? successor_is_last_son(tree, node) : not_applicable();
          }),
      about_black_tree("zero-sons/inner",
                       "In the black tree, a node at neither end of its level has one son of signature 0.",
                       {"n = x + 1 and b_same_level(x, n + 1) -> signature(b_first_son(n)) = 0 and " +
                            zero_sons_after_first + "0",
                        {"x, n + 1", "x, n"}},
                       [](View tree, Node node) {
                         return tree.is_leftmost(node) || tree.is_rightmost(node)
                                    ? not_applicable()
                                    : counts_zero_sons(tree, node, 1);
                       }),
      {.id = "theorem-5/weights",
       .statement = "In the black tree too, `m_{k+1}` is a son of `m_k`.",
       .domain = {cases::index("k")},
       .check =
           [](const Case& in) {
             const TreeView tree(in.p, Colour::black);
             return equal_numbers(
                 oracles::weight(in.p, in.integer("k") + 1),
                 tree.last_son(tree.numbered(oracles::weight(in.p, in.integer("k")))).number);
           },
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 0*") -> b_father(append0(x)) = x)", {"1 0*", "1 1*"}, {"sequence-codes"}}},
  };

  const std::string root_at_both_ends =
      "The root both starts and ends its level. It may be read as doing only one of the two, "
      "which saves one of the claims on the ends of a level; the other is false either way.";
  const std::string one_zero_son = "(signature(b_first_son(n)) = 0 and " + zero_sons_after_first +
                                   "0 or signature(b_first_son(n)) != 0 and " + zero_sons_after_first + "1)";
  for (const Claim& printed : {
           about_black_tree("successor/b-and-wa",
                            "In the black tree, if `n` is black or a `wa` node then `[n] 0` is the first son "
                            "of `n+1`, and of type `b0`.",
                            {"b_black(n) or b_white(n) and signature(n) != 0 -> " + starts_next_sons},
                            [](View tree, Node node) {
                              return types::w0.has(tree.p(), node) ? not_applicable()
                                                                   : successor_starts_next_sons(tree, node);
                            }),
           about_black_tree("zero-sons/rightmost",
                            "In the black tree, a node that ends its level has two sons of signature 0.",
                            {last + " -> signature(b_first_son(n)) = 0 and " + zero_sons_after_first + "1"},
                            [](View tree, Node node) {
                              return tree.is_rightmost(node) ? counts_zero_sons(tree, node, 2)
                                                             : not_applicable();
                            },
                            {root_at_both_ends}),
           about_black_tree("zero-sons/leftmost",
                            "In the black tree, a node that starts its level has no son of signature 0.",
                            {"n = x + 1 and not b_same_level(x, n) -> " + no_zero_son},
                            [](View tree, Node node) {
                              return tree.is_leftmost(node) ? counts_zero_sons(tree, node, 0)
                                                            : not_applicable();
                            },
                            {root_at_both_ends}),
           about_black_tree(
               "zero-sons/code",
               "In the black tree, if just one son of `n` has signature 0 then its code is `[n-1] 0`.",
               {one_zero_son + " -> drop(b_last_son(n)) + 1 = n"}, single_zero_son_follows_previous),
       }) {
    for (const Claim& claim : false_at_black_root(printed)) claims.push_back(claim);
  }
  return claims;
}

}  // namespace metallic::claims
