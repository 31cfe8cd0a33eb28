// The tests split the path to a node. The formulas count instead: on each level of the white tree, a strip
// whose own level is k ends m_(k-1) nodes before the end. `check_counting` holds the two together.
#include <fmt/core.h>

#include "metallic/cases/numbers.hpp"
#include "paper/tilings/map/evaluate.hpp"
#include "paper/tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

using oracles::Number;

/// That the node `white` has the number `black` in its strip.
std::string numbered(const std::string& white, const std::string& black) {
  return fmt::format(
      "(exists g: (exists e: matches(e, \"1 1*\") and same_level(e, {0}) and e = {0} + g) and "
      "(exists m: matches(m, \"1 0*\") and b_same_level(m, {1}) and g + {1} = m + drop(m)))",
      white, black);
}

struct StripNode {
  explicit StripNode(const cases::Case& input)
      : p(input.p), number(cases::number_of(input, "node")), place(in_strip(number)) {}

  Place in_strip(const Number& node) const { return black.place_of({1, white.path_to(node)}); }

  std::int64_t p;
  oracles::Descent white{p, Colour::white};
  Evaluator black{{4, Colour::black}, p};
  Number number;
  Place place;
};

Outcome same_places(const StripNode& node, const Place& claimed, const Place& actual) {
  return claimed == actual ? holds() : fails({node.black.spell(claimed), node.black.spell(actual)});
}

Outcome check_leading_tiles(const cases::Case& input) {
  const StripNode node(input);
  const bool is_m_n = node.number == node.white.size_through(node.white.level(node.number));
  if (is_m_n) return same_places(node, {1, node.white.level(node.number), 1}, node.place);
  return node.place.node != 1 ? holds() : fails({"no leading tile", node.black.spell(node.place)});
}

Outcome check_counting(const cases::Case& input) {
  const StripNode node(input);
  const std::int64_t level = node.white.level(node.number);
  const Number gap = node.white.size_through(level) - node.number;
  std::int64_t k = 0;
  while (oracles::weight(node.p, k) <= gap) ++k;
  return same_places(node, {1, level - k, oracles::weight(node.p, k) + oracles::weight(node.p, k - 1) - gap},
                     node.place);
}

Outcome check_whole_copies(const cases::Case& input) {
  const Evaluator black({4, Colour::black}, input.p);
  const oracles::Descent white(input.p, Colour::white);
  const Place place{1, input.integer("strip"), cases::number_of(input, "black_node")};
  const Place found = black.place_of({1, white.path_to(white.node_at(black.tile_at(place).path))});
  return found == place ? holds() : fails({black.spell(place), black.spell(found)});
}

Outcome check_same_tree(const cases::Case& input) {
  const StripNode node(input);
  if (node.place.node == 1) return not_applicable();
  if (node.white.colour(node.number) != node.black.tree().colour(node.place.node))
    return fails({"the same status in both trees", "not the same at " + node.black.spell(node.place)});
  return same_places(node, {1, node.place.strip, node.black.tree().father(node.place.node)},
                     node.in_strip(node.white.father(node.number)));
}

Outcome check_adjacent(const cases::Case& input) {
  const StripNode node(input);
  if (node.place.node == 1) return not_applicable();
  return same_places(node, node.black.follow(Route().to(Step::Kind::after), {node.place, 0}).value(),
                     node.in_strip(node.number + 1));
}

Claim strip_claim(const std::string& id, const std::string& statement, Outcome (*check)(const cases::Case&),
                  Proof proof) {
  return {.id = "theorem-7/" + id,
          .statement = statement,
          .domain = {cases::node("node")},
          .check = check,
          .case_scale = 0.5,
          .proof = std::move(proof)};
}

}  // namespace

void add_theorem_7(Claims& claims) {
  const std::string node_is_b = numbered("node", "b");
  claims.push_back(strip_claim(
      "one-strip-each",
      "Each node of the white tree lies in exactly one strip. If `g` nodes follow it on its level and "
      "`m_{k-1} <= g < m_k`, it is the node `m_k + m_{k-1} - g` of that strip, on level `k`.",
      check_counting,
      {"node >= 1 -> (exists c: forall b: " + node_is_b + " <-> b = c)", {"node >= 1", "node >= 0"}}));
  claims.push_back(strip_claim(
      "leading-tiles",
      "The roots of the strips are the nodes `M_n`, which form the rightmost branch of the white tree.",
      check_leading_tiles,
      {"node >= 1 -> ((" + numbered("node", "1") +
           " <-> not same_level(node, node + 1)) and "
           "(not same_level(node, node + 1) -> not same_level(last_son(node), last_son(node) + 1)))",
       {"same_level(last_son(node),", "same_level(last_son(node) + 2,"}}));
  claims.push_back(strip_claim(
      "same-tree",
      "Below its root, a node of a strip has the same status and the same father as in the black tree.",
      check_same_tree,
      {"(b >= 2 and " + node_is_b + ") -> ((black(node) <-> b_black(b)) and " +
           numbered("father(node)", "b_father(b)") + ")",
       {"b >= 2", "b >= 1"}}));
  claims.push_back(
      strip_claim("whole-copies", "Each strip holds every node of the black tree.", check_whole_copies,
                  {"(matches(end, \"1 1*\") and black_node >= 1 and black_node <= end and "
                   "(forall m: (matches(m, \"1 0*\") and b_same_level(m, black_node)) -> m <= end)) -> "
                   "(exists n: same_level(n, end) and " +
                       numbered("n", "black_node") + ")",
                   {"m <= end", "drop(m) <= end"}}));
  claims.back().domain = {cases::index("strip"), cases::node("black_node")};
  claims.push_back(strip_claim(
      "adjacent",
      "Along a level of the white tree each strip is followed at once by the next: after the last node of "
      "its "
      "level `k` comes the first node of level `k-1` of the next strip.",
      check_adjacent,
      {"(b >= 2 and " + node_is_b + ") -> (exists c: " + numbered("node + 1", "c") +
           " and (b_same_level(b, b + 1) -> c = b + 1) and (b_same_level(b, b + 1) or "
           "(b_same_level(c, b_father(b)) and not (exists y: y + 1 = c and b_same_level(y, c)))))",
       {"b_same_level(c, b_father(b))", "b_same_level(c, b)"}}));
  claims.back().readings = {"Pairwise adjacent is taken to speak of consecutive strips."};
}

}  // namespace metallic::claims::tilings
