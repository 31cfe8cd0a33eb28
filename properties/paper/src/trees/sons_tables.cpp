// The wrong lines of Tables 2 and 3. The right ones and the repairs are in text/.
#include "trees/parts.hpp"
#include "trees/tree_view.hpp"

namespace metallic::claims {
namespace {

/// A cell: the stem, which is `C` or the code after it, and two digits.
struct ListedSon {
  const char* text;
  Number stem;
  std::int64_t high;
  std::int64_t low;
};

/// The cells are the first son, and then the last ones in order.
Outcome has_listed_sons(const TreeView& tree, const TreeNode& node, const Number& c,
                        const std::vector<ListedSon>& cells) {
  std::int64_t after = std::ssize(cells);
  for (const ListedSon& cell : cells) {
    const std::int64_t rank = after-- == std::ssize(cells) ? 1 : tree.sons(node) - after;
    const Digits word = cases::followed_by(oracles::greedy_code(tree.p(), cell.stem), {cell.low, cell.high});
    Outcome outcome = tree.has_code(node, word, tree.son(node, rank));
    if (!outcome.failed()) continue;
    outcome.discrepancy.working.push_back(fmt::format("With `C = {}`, the table gives `{}` for son {}.",
                                                      cases::spell_code(tree.p(), c), cell.text, rank));
    return outcome;
  }
  return holds();
}

enum class Heading { as_printed, carried_on };

/// Part 4 gives `n` and `n+1` the same sons, but for the last, which a black node lacks.
Outcome part_4(const TreeView& tree, const TreeNode& n, Heading heading, bool right_half) {
  const Digits stem = cases::dropped(n.code);
  const bool printed = heading == Heading::as_printed;
  if (n.signature() != 1 || stem.empty() || (printed && cases::signature(stem) != 0)) return not_applicable();
  const Number c =
      printed ? oracles::value_of(tree.p(), cases::dropped(stem)) : oracles::value_of(tree.p(), stem) - 1;
  const TreeNode node = right_half ? tree.next(n) : n;
  if (node.type() != (right_half ? "b2" : "w1")) return not_applicable();
  std::vector<ListedSon> cells{
      {"C^{+} 0 2", c + 1, 0, 2}, {"C^{+} 0 d", c + 1, 0, tree.p() - 3}, {"C^{+} 1 0", c + 1, 1, 0}};
  if (!right_half) cells.push_back({"C^{+} 1 1", c + 1, 1, 1});
  return has_listed_sons(tree, node, c, cells);
}

Claim part_4_claim(const std::string& id, Heading heading, bool right_half, const Erratum& erratum) {
  const bool printed = heading == Heading::as_printed;
  const char* node = right_half ? "n + 1" : "n";
  return {.id = "table-2/part-4/" + id,
          .statement = fmt::format("In the white tree, let `n` have the code `{}`. If {}, its sons are "
                                   "`C^{{+}} 0 2`, ..., `C^{{+}} 0 d`, `C^{{+}} 1 0`{}.",
                                   printed ? "C 0 1" : "C^{+} 1",
                                   right_half ? "`n+1` is of type `b2`" : "`n` is of type `w1`",
                                   right_half ? "" : ", `C^{+} 1 1`"),
          .readings = {printed ? "The heading is taken as printed, with `C` not empty."
                               : "The heading `C 0 1` is read as `C^{+} 1`, the code that part 3 ends on."},
          .domain = {cases::node("n")},
          .check = for_node(
              Colour::white,
              [=](const TreeView& tree, const TreeNode& n) { return part_4(tree, n, heading, right_half); }),
          .proof = {fmt::format(
              "n >= 2 and signature(n) = 1 and white(n){} -> drop(first_son({})) = append0({})",
              printed ? " and signature(drop(n)) = 0" : "", node, printed ? "drop(drop(n)) + 1" : "drop(n)")},
          .recorded = Verdict::refuted,
          .erratum = erratum};
}

Outcome table_3_part_2(const TreeView& tree, const TreeNode& node) {
  const std::int64_t a = node.signature();
  const std::int64_t p = tree.p();
  if (node.colour != Colour::white || a == 0 || a > p - 4) return not_applicable();
  const Number c = oracles::value_of(p, cases::dropped(node.code));
  return has_listed_sons(
      tree, node, c,
      {{"C a^{-} 0", c, a - 1, 0}, {"C c^{-} c", c, p - 5, p - 4}, {"C c^{-} d", c, p - 5, p - 3}});
}

}  // namespace

Claims sons_table_claims() {
  const std::string new_heading = "Head the part with `C^{+} 1` and `C^{+} 2`, not `C 0 1` and `C 0 2`.";
  const std::string heading_finding = "table-2/part-4/heading";
  return {
      part_4_claim("w1", Heading::as_printed, false,
                   {"table-2/part-4/w1/repaired", new_heading, Severity::slip, heading_finding}),
      part_4_claim("b2", Heading::as_printed, true,
                   {"table-2/part-4/b2/repaired", new_heading, Severity::slip, heading_finding}),
      part_4_claim("b2/carried-heading", Heading::carried_on, true,
                   {"table-2/part-4/b2/repaired",
                    "The line repeats the sons of `n`; those of `n+1` start at `C^{+} 1 2` under the heading "
                    "`C^{+} 1`.",
                    Severity::slip}),
      {.id = "table-3/part-2/wa",
       .statement = "In the black tree, let `n` have the code `C a`. If `n` is of type `wa`, its sons are `C "
                    "a^{-} 0`, ..., `C c^{-} c`, `C c^{-} d`.",
       .readings = {"`a <= c`, as the caption says."},
       .domain = {cases::node("n")},
       .check = for_node(Colour::black, table_3_part_2),
       .proof = {"b_white(n) and 1 <= signature(n) <= p - 4 -> signature(drop(b_last_son(n))) = p - 5"},
       .recorded = Verdict::refuted,
       .erratum = {"table-3/part-2/wa/repaired",
                   "Write `a^{-}` for `c^{-}` in the last two sons.",
                   Severity::slip,
                   "",
                   {.low = 6}}},
  };
}

}  // namespace metallic::claims
