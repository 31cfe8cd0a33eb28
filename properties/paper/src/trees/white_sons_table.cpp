#include "trees/parts.hpp"
#include "trees/sons_line.hpp"

// Table 2, line by line.
namespace metallic::claims {
namespace {

Claims after_black_claims() {
  const auto next_is = [](const NodeType& type) {
    return for_node(Colour::white, [type](const TreeView& tree, const TreeNode& node) {
      if (node.colour != Colour::black) return not_applicable();
      const TreeNode next = tree.next(node);
      return type.has(tree.p(), next) ? holds() : tree.mismatch(node, type.name, next.type(), next);
    });
  };
  const std::string formula = "black(n) -> " + types::wa.formula(Colour::white, "n + 1");
  return {
      {.id = "table-2/part-1/after-black",
       .statement = "In the white tree, the node after a black node is of type `wa`.",
       .domain = {cases::node("n")},
       .check = next_is(types::wa),
       .proof = {formula},
       .recorded = Verdict::refuted,
       .erratum = {"table-2/part-1/after-black/repaired",
                   "Require `p >= 6`: at `p = 5` a `w0` node may follow.",
                   Severity::edge,
                   "",
                   {5, 5}}},
      {.id = "table-2/part-1/after-black/repaired",
       .form = Form::repaired,
       .statement = "For `p >= 6`, the node after a black node of the white tree is of type `wa`.",
       .domain = {cases::node("n")},
       .p_range = {.low = 6},
       .check = next_is(types::wa),
       .proof = {formula, {">= 2", ">= 3"}}},
  };
}

}  // namespace

Claims white_sons_table_claims() {
  using namespace types;
  using enum SonsLine::Half;
  constexpr Colour white = Colour::white;
  const Heat cold{"C", false};
  const Heat hot{"C", true};
  const auto id = [](const std::string& name) { return "table-2/" + name; };
  const std::string part_2 = "The heading `C 0^{-}` is read as the code before `C^{+} 0`.";
  const std::string own_heading = "The heading is taken as printed, with `C` not empty.";
  const std::string carried_heading =
      "The heading `C 0 1` is read as `C^{+} 1`, the code that part 3 ends on.";
  const Erratum wrong_sons{
      id("part-4/b2/repaired"),
      "The line repeats the sons of `n`; those of `n+1` start at `C^{+} 1 2` under the heading `C^{+} 1`.",
      Severity::slip};

  Claims claims{
      lists_sons({white, "C a", left, b, {"C a- 2", "C a- d", "C a 0"}}, {.id = id("part-1/b")}),
      from_six(lists_sons({white, "C a", left, wa, {"C a- 1", "C a- c", "C a- d", "C a 0"}},
                          {.id = id("part-1/wa")})),
      from_six(lists_sons({white, "C a", right, wa, {"C a 1", "C a c", "C a d", "C a+ 0"}},
                          {.id = id("part-1/next-wa")})),

      from_six(lists_sons({white, "C d", left, wd, {"C c 1", "C c c", "C c d", "C d 0"}},
                          {.id = id("part-2/wd"), .readings = {part_2}})),
      lists_sons({white, "C d", right, w0, {"C d 1", "C d c", "C+ 0 0", "C+ 0 1"}},
                 {.id = id("part-2/w0-after-d"), .readings = {part_2}}),
      from_six(lists_sons({white, "C c", left, wc, {"C c- 1", "C c- c", "C c- d", "C c 0"}, hot},
                          {.id = id("part-2/wc"), .readings = {part_2}})),
      lists_sons({white, "C c", right, w0, {"C c 1", "C c c", "C+ 0 0", "C+ 0 1"}, hot},
                 {.id = id("part-2/w0-after-c"), .readings = {part_2}}),

      lists_sons({white, "C+ 0", left, w0, {"C d 1", "C d c", "C+ 0 0", "C+ 0 1"}},
                 {.id = id("part-3/w0"),
                  .readings = {"The line is read as one about every `w0` node, as the text introduces it; "
                               "table-2/part-3/w0/after-d reads it more narrowly."},
                  .recorded = Verdict::refuted,
                  .erratum = {id("part-3/w0/repaired"),
                              "Add the line for `C` ending in `d c^*`, where the sons start at `C c 1`.",
                              Severity::edge}}),
      lists_sons({white, "C+ 0", left, w0, {"C d 1", "C d c", "C+ 0 0", "C+ 0 1"}, cold},
                 {.id = id("part-3/w0/after-d"),
                  .readings = {"The line is read as continuing only the first line of part 2."}}),
      lists_sons({white, "C+ 0", left, w0, {"C c 1", "C c c", "C+ 0 0", "C+ 0 1"}, hot},
                 {.id = id("part-3/w0/repaired"), .form = Form::repaired}),
      lists_sons({white, "C+ 0", right, b1, {"C+ 0 2", "C+ 0 d", "C+ 1 0"}}, {.id = id("part-3/b1")}),
      lists_sons({white, "C+ 0", right, w1, {"C+ 0 2", "C+ 0 d", "C+ 1 0", "C+ 1 1"}},
                 {.id = id("part-3/w1")}),

      lists_sons({white, "C 0 1", left, w1, {"C+ 0 2", "C+ 0 d", "C+ 1 0", "C+ 1 1"}, {}, true},
                 {.id = id("part-4/w1"),
                  .readings = {own_heading},
                  .recorded = Verdict::refuted,
                  .erratum = {id("part-4/w1/repaired"),
                              "Head the part with `C^{+} 1` and `C^{+} 2`, not `C 0 1` and `C 0 2`.",
                              Severity::slip}}),
      lists_sons({white, "C+ 1", left, w1, {"C+ 0 2", "C+ 0 d", "C+ 1 0", "C+ 1 1"}},
                 {.id = id("part-4/w1/repaired"), .form = Form::repaired}),
      lists_sons({white, "C 0 1", right, b2, {"C+ 0 2", "C+ 0 d", "C+ 1 0"}, {}, true},
                 {.id = id("part-4/b2"),
                  .readings = {own_heading},
                  .recorded = Verdict::refuted,
                  .erratum = wrong_sons}),
      lists_sons({white, "C+ 1", right, b2, {"C+ 0 2", "C+ 0 d", "C+ 1 0"}},
                 {.id = id("part-4/b2/carried-heading"),
                  .readings = {carried_heading},
                  .recorded = Verdict::refuted,
                  .erratum = wrong_sons}),
      lists_sons({white, "C+ 1", right, b2, {"C+ 1 2", "C+ 1 d", "C+ 2 0"}},
                 {.id = id("part-4/b2/repaired"), .form = Form::repaired}),
  };
  for (const Claim& claim : after_black_claims()) claims.push_back(claim);
  return claims;
}

}  // namespace metallic::claims
