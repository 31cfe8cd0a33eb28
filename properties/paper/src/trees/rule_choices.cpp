#include <set>

#include "compare.hpp"
#include "metallic/oracles/descent.hpp"
#include "metallic/oracles/enumerated_tree.hpp"
#include "trees/parts.hpp"

namespace metallic::claims {
namespace {

using oracles::Colour;

constexpr std::size_t kStoredNodes = 400;

/// A level's size, from the white sons before the black one and those after it.
Number placed_level_size(std::int64_t p, Colour root, oracles::Placement placement, std::int64_t level) {
  const auto white_sons = [&](Colour node, std::int64_t black_rank) {
    return (black_rank - 1) + (son_count(p, node) - black_rank);
  };
  Number black = root == Colour::black ? 1 : 0;
  Number white = 1 - black;
  for (; level > 0; --level) {
    const Number fathers = black + white;
    white = black * white_sons(Colour::black, placement.under_black) +
            white * white_sons(Colour::white, placement.under_white);
    black = fathers;
  }
  return black + white;
}

Outcome level_sizes_agree(const Case& in) {
  const Colour root = in.integer("tree") == 0 ? Colour::white : Colour::black;
  const oracles::Placement placement{in.integer("under_black"), in.integer("under_white")};
  const std::int64_t level = in.integer("n");
  const std::vector<std::size_t> stored =
      oracles::EnumeratedTree(in.p, root, kStoredNodes, placement).level_sizes();
  const Number actual = level < std::ssize(stored) ? Number(stored[static_cast<std::size_t>(level)])
                                                   : placed_level_size(in.p, root, placement, level);
  return equal_numbers(oracles::Descent(in.p, root).level_size(level), actual);
}

/// The trees are told apart by the colours on their first three levels.
Number distinct_trees(std::int64_t p) {
  const oracles::Descent tree(p, Colour::white);
  const auto sons_of = [&](int node) { return tree.last_son(node) - tree.son(node, 1) + 1; };
  std::set<std::vector<Colour>> trees;
  for (std::int64_t under_white = 1; under_white <= sons_of(1); ++under_white) {
    for (std::int64_t under_black = 1; under_black <= sons_of(2); ++under_black) {
      const oracles::EnumeratedTree stored(p, Colour::white, tree.size_through(2).convert_to<std::size_t>(),
                                           {under_black, under_white});
      std::vector<Colour> colours;
      for (std::size_t node = 1; node <= stored.size(); ++node) colours.push_back(stored.node(node).colour);
      trees.insert(colours);
    }
  }
  return trees.size();
}

}  // namespace

Claims rule_choice_claims() {
  return {
      {.id = "remark-rule-choices/count/distinct",
       .statement = "The places for the black son give `(p-2)(p-3)` different trees.",
       .p_range = {.high = 16},
       .check =
           [](const Case& in) { return equal_numbers(Number(in.p - 2) * (in.p - 3), distinct_trees(in.p)); },
       .case_scale = 0.12,
       .why_tested =
           "The formulas cannot count trees. Each one is built, which is only possible for small `p`.",
       .recorded = Verdict::tested},
      {.id = "remark-rule-choices/level-sizes",
       .statement = "Wherever the black son stands, level `n` has `m_n` nodes under a white root and `b_n` "
                    "under a black one.",
       .readings = {"The paper calls each of these trees metallic again, which is read as saying that their "
                    "levels have the same sizes."},
       .domain = {cases::one_of("tree", {"white", "black"}),
                  cases::choice("under_black", 1, cases::p_minus(3)),
                  cases::choice("under_white", 1, cases::p_minus(2)), cases::index("n")},
       .check = level_sizes_agree,
       .proof = {.lemmas = {"placement-independence"}}},
  };
}

}  // namespace metallic::claims
