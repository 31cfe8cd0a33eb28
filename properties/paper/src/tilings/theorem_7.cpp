// The tests split the path to a node. The formulas count instead: on each level of the white tree, a strip
// whose own level is k ends m_(k-1) nodes before the end. `check_counting` holds the two together.
#include <fmt/format.h>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "tilings/map/evaluate.hpp"
#include "tilings/parts.hpp"

namespace metallic::claims::tilings {
namespace {

using oracles::Number;

/// `numbered(n, b)` says that the node n has the number b in its strip. There m is m_k, and l is m_(k-1).
const char* const kStripDefinitions =
    "def ends(e, n) := matches(e, \"1+\") and same_level(e, n); "
    "def b_ends(m, b) := matches(m, \"1 0*\") and b_same_level(m, b); "
    "def above(l, b) := matches(l, \"0 | 1 0*\") and b_same_level(l + 1, b); "
    "def from_end(g, b) := exists l: above(l, b) and exists h: g = l + h and exists m: b_ends(m, b) and m = "
    "b + h; "
    "def numbered(n, b) := exists g: from_end(g, b) and exists e: ends(e, n) and e = n + g; "
    "def level_above(c, b) := exists l: b_ends(l, c) and above(l, b); ";

Proof strip_proof(const std::string& formula, Proof::Twin twin) {
  return {kStripDefinitions + formula, std::move(twin)};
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

/// Whether level k of the next strip lies on the same level of the white tree as level k + `kLower` of this
/// one.
template <std::int64_t kLower>
Outcome check_strip_levels(const cases::Case& input) {
  const Evaluator black({4, Colour::black}, input.p);
  const std::int64_t strip = input.integer("strip");
  const std::int64_t k = input.integer("k");
  const Place here{1, strip, black.tree().size_through(k + kLower)};
  const Place next{1, strip + 1, black.tree().size_through(k)};
  const oracles::Tile tile_here = black.tile_at(here);
  const oracles::Tile tile_next = black.tile_at(next);
  if (tile_here.path.size() == tile_next.path.size()) return holds();
  const auto told = [&](const Place& place, const oracles::Tile& tile) {
    return fmt::format("The tile {} is on level {} of its strip. In white codes it is {}, on level {}.",
                       black.spell(place), black.tree().level(place.node), cases::spell_tile(input.p, tile),
                       tile.path.size());
  };
  return fails({.claimed = fmt::format("level {}", tile_here.path.size()),
                .actual = fmt::format("level {}", tile_next.path.size()),
                .working = {told(here, tile_here), told(next, tile_next)},
                .tile = results::TileFigure{4, cases::spell_tile(input.p, tile_here), 0, "",
                                            cases::spell_tile(input.p, tile_next)}});
}

/// A remark below Table 4. The formulas compare the two sides of the border between the strips.
void add_levels_of_strips(Claims& claims) {
  const std::string id = "lemma-7/remark/levels";
  const cases::Domain domain{cases::index("strip"), cases::index("k")};
  const std::string at_border = "(b >= 2 and b_ends(b, b) and numbered(n, b) and numbered(n + 1, c)) -> ";
  claims.push_back(
      {.id = id,
       .statement = "In the white tree, level `k` of strip `n+1` is level `k` of strip `n`.",
       .readings = {"The sentence is taken literally. As a remark on where side `p` leads it is right, which "
                    "is a claim of its own."},
       .domain = domain,
       .check = check_strip_levels<0>,
       .proof = {"(matches(root, \"1+\") and next_root = last_son(root)) -> same_level(root, next_root)"},
       .recorded = Verdict::refuted,
       .erratum = {id + "/repaired", "It is level `k+1` of strip `n`.", Severity::slip}});
  claims.push_back(
      {.id = id + "/repaired",
       .form = Form::repaired,
       .statement = "In the white tree, level `k` of strip `n+1` is level `k+1` of strip `n`.",
       .domain = domain,
       .check = check_strip_levels<1>,
       .case_scale = 0.5,
       .proof = strip_proof(at_border + "level_above(c, b)", {"-> level_above", "-> b_same_level"})});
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
  claims.push_back(strip_claim("one-strip-each", "Each node of the white tree lies in exactly one strip.",
                               check_counting,
                               strip_proof("node >= 1 -> exists c: forall b: numbered(node, b) <-> b = c",
                                           {"node >= 1", "node >= 0"})));
  claims.back().readings = {
      "The paper gives no numbers for the splitting. We count: if `g` nodes follow a node on its level and "
      "`m_{k-1} <= g < m_k`, it is the node `m_k + m_{k-1} - g` of its strip."};
  claims.push_back(strip_claim(
      "leading-tiles",
      "The roots of the strips are the nodes `M_n`, which form the rightmost branch of the white tree.",
      check_leading_tiles,
      strip_proof("node >= 1 -> (numbered(node, 1) <-> ends(node, node)) and (ends(node, node) -> "
                  "ends(last_son(node), last_son(node)))",
                  {"numbered(node, 1)", "numbered(node, 2)"})));
  claims.push_back(strip_claim(
      "same-tree",
      "Below its root, a node of a strip has the same status and the same father as in the black tree.",
      check_same_tree,
      strip_proof("(b >= 2 and numbered(node, b)) -> (black(node) <-> b_black(b)) and numbered(father(node), "
                  "b_father(b))",
                  {"b >= 2", "b >= 1"})));
  claims.push_back(strip_claim("whole-copies", "Each strip holds every node of the black tree.",
                               check_whole_copies,
                               strip_proof("(ends(end, end) and b_ends(top, black_node) and top <= end) -> "
                                           "exists n: same_level(n, end) and numbered(n, black_node)",
                                           {" and top <= end", ""})));
  claims.back().domain = {cases::index("strip"), cases::node("black_node")};
  claims.push_back(
      strip_claim("adjacent",
                  "Consecutive strips are adjacent: along a level of the white tree, the last node of level "
                  "`k` of a strip is "
                  "followed by the first node of level `k-1` of the next one.",
                  check_adjacent,
                  strip_proof("(b >= 2 and numbered(node, b)) -> exists c: numbered(node + 1, c) and "
                              "(b_same_level(b, b + 1) and c = b + 1 or b_ends(b, b) and level_above(c, b) "
                              "and not b_same_level(c - 1, c))",
                              {"and level_above(c, b)", "and b_same_level(c, b)"})));
  claims.back().readings = {"Pairwise adjacent is taken to speak of consecutive strips."};
  add_levels_of_strips(claims);
}

}  // namespace metallic::claims::tilings
