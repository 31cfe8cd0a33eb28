#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

// Lemmas 3 and 4. Each formula is the induction on the height: it gives the last son of each end.
namespace metallic::claims {
namespace {

using cases::word_of;

/// Whether the subtree of the root's son with this number ends, `n` levels further down, at `claimed`.
Outcome subtree_ends_at(const Case& in, Colour root, std::int64_t son, const Digits& claimed) {
  const TreeView tree(in.p, root);
  const TreeNode top = tree.numbered(son);
  return tree.has_code(top, claimed, tree.rightmost_below(top, in.integer("n")));
}

}  // namespace

Claims subtree_end_claims() {
  using In = const Case&;
  const cases::Domain digit_and_height{cases::choice("a", 2, cases::p_minus(3)), cases::index("n", 1)};
  const std::string from_one = "At `n = 0` the exponent would be negative, so `n >= 1`.";
  return {
      {.id = "lemma-3/one-digit-sons",
       .statement = "In the white tree, the subtree of the root's son `a` in `2..d` ends on level `n+1` at "
                    "`a 0 1^{n-1}`.",
       .readings = {from_one},
       .domain = digit_and_height,
       .check =
           [](In in) {
             return subtree_ends_at(in, Colour::white, in.integer("a"),
                                    word_of({{in.integer("a")}, {0}, {1, in.integer("n") - 1}}));
           },
       .case_scale = 0.3,
       .proof = {R"((matches(x, "[2-d]") -> last_son(x) = append0(x)) and )"
                 R"((matches(x, "[2-d] 0 1*") -> drop(last_son(x)) = x and signature(last_son(x)) = 1))",
                 {"0 1*", "1*"}}},
      {.id = "lemma-3/son-10",
       .statement =
           "In the white tree, the subtree of the root's son `1 0` ends on level `n+1` at `1 0 1^n`.",
       .domain = {cases::index("n")},
       .check =
           [](In in) {
             return subtree_ends_at(in, Colour::white, in.p - 2, word_of({{1}, {0}, {1, in.integer("n")}}));
           },
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 0 1*") -> drop(last_son(x)) = x and signature(last_son(x)) = 1)",
                 {"1 0 1*", "1 2 1*"}}},
      {.id = "lemma-3/son-11",
       .statement =
           "In the white tree, the subtree of the root's son `1 1` ends on level `n+1` at `1^{n+2}`.",
       .domain = {cases::index("n")},
       .check =
           [](In in) {
             return subtree_ends_at(in, Colour::white, in.p - 1, word_of({{1, in.integer("n") + 2}}));
           },
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 1*") -> drop(last_son(x)) = x and signature(last_son(x)) = 1)",
                 {"1 1*", "2 1*"}}},
      {.id = "lemma-4/one-digit-sons",
       .statement = "In the black tree, the subtree of the root's son `a` in `2..d` ends on level `n+1` at "
                    "`(a-1) c^{n-1} d`.",
       .readings = {from_one},
       .domain = digit_and_height,
       .check =
           [](In in) {
             return subtree_ends_at(
                 in, Colour::black, in.integer("a"),
                 word_of({{in.integer("a") - 1}, {in.p - 4, in.integer("n") - 1}, {in.p - 3}}));
           },
       .case_scale = 0.3,
       .proof =
           {R"(matches(x, "[2-d] | [1-c] c* d") -> drop(b_last_son(x)) + 1 = x and signature(b_last_son(x)) = p - 3)",
            {"[2-d]", "[1-d]"}}},
      {.id = "lemma-4/son-10",
       .statement =
           "In the black tree, the subtree of the root's son `1 0` ends on level `n+1` at `1 0^{n+1}`.",
       .domain = {cases::index("n")},
       .check =
           [](In in) {
             return subtree_ends_at(in, Colour::black, in.p - 2, word_of({{1}, {0, in.integer("n") + 1}}));
           },
       .case_scale = 0.12,
       .proof = {R"(matches(x, "1 0*") -> b_last_son(x) = append0(x))", {"1 0*", "2 0*"}}},
  };
}

}  // namespace metallic::claims
