#include "trees/black_root.hpp"
#include "trees/parts.hpp"
#include "trees/sons_line.hpp"

// Table 3, line by line.
namespace metallic::claims {

Claims black_sons_table_claims() {
  using types::b0, types::b1, types::w0, types::w1, types::w2, types::wc, types::wd;
  using enum SonsLine::Half;
  constexpr Colour black = Colour::black;
  constexpr NodeType wa = types::wa_of_black_tree;
  constexpr NodeType wa_up_to_c{"wa", Colour::white, 1, types::c};
  const Heat hot{"C", true};
  const Heat hot_before{"C-", true};
  const Heat cold_before{"C-", false};
  const auto id = [](const std::string& name) { return "table-3/" + name; };
  const std::string up_to_c =
      "`a <= c`, as the caption says; the line is also checked for the `a = c` that the caption rules out.";
  const std::string part_5 =
      "Of the two lines for a type, the one with `c` is for `C^{-}` ending in `d c^*`.";

  Claims claims =
      false_at_black_root(lists_sons({black, "C 1", left, b1, {"C 0 1", "C 0 c", "C 0 d"}},
                                     {.id = id("part-1/b1"),
                                      .readings = {"`C` may be empty, as it is for the sons of the root. If "
                                                   "it may not, the line is its own repair."}}));
  const Claims others{
      lists_sons({black, "C 1", right, w2, {"C 1 0", "C 1 c-", "C 1 c", "C 1 d"}}, {.id = id("part-1/w2")}),

      lists_sons({black, "C a", left, wa_up_to_c, {"C a- 0", "C c- c", "C c- d"}},
                 {.id = id("part-2/wa"),
                  .readings = {up_to_c},
                  .recorded = Verdict::refuted,
                  .erratum = {id("part-2/wa/repaired"),
                              "Write `a^{-}` for `c^{-}` in the last two sons.",
                              Severity::slip,
                              "",
                              {.low = 6}}}),
      lists_sons({black, "C a", left, wa_up_to_c, {"C a- 0", "C a- c", "C a- d"}},
                 {.id = id("part-2/wa/repaired"), .form = Form::repaired, .readings = {up_to_c}}),
      lists_sons({black, "C a", right, wa, {"C a 0", "C a c-", "C a c", "C a d"}},
                 {.id = id("part-2/next-wa")}),

      lists_sons({black, "C d", left, wd, {"C c 0", "C c c", "C c d"}}, {.id = id("part-3/wd")}),
      lists_sons({black, "C d", right, b0, {"C d 0", "C d c-", "C d c"}}, {.id = id("part-3/b0")}),
      lists_sons({black, "C d", right, w0, {"C d 0", "C d c-", "C d c", "C+ 0 0"}}, {.id = id("part-3/w0")}),

      lists_sons({black, "C c", left, wc, {"C c- 0", "C c- c", "C c- d"}, hot}, {.id = id("part-4/wc")}),
      lists_sons({black, "C c", right, b0, {"C c 0", "C c c-", "C c c"}, hot}, {.id = id("part-4/b0")}),
      lists_sons({black, "C c", right, w0, {"C c 0", "C c c-", "C c c", "C+ 0 0"}, hot},
                 {.id = id("part-4/w0")}),

      lists_sons({black, "C 0", left, b0, {"C- c 0", "C- c c"}, hot_before},
                 {.id = id("part-5/b0-after-c"), .readings = {part_5}}),
      lists_sons({black, "C 0", left, b0, {"C- d 0", "C- d c"}, cold_before},
                 {.id = id("part-5/b0-after-d"), .readings = {part_5}}),
      lists_sons({black, "C 0", left, w0, {"C- c 0", "C- c c", "C 0 0"}, hot_before},
                 {.id = id("part-5/w0-after-c"), .readings = {part_5}}),
      lists_sons({black, "C 0", left, w0, {"C- d 0", "C- d c", "C 0 0"}, cold_before},
                 {.id = id("part-5/w0-after-d"), .readings = {part_5}}),
      lists_sons({black, "C 0", right, w1, {"C 0 0", "C 0 c-", "C 0 c", "C 0 d"}}, {.id = id("part-5/w1")}),
      lists_sons({black, "C 0", right, b1, {"C 0 1", "C 0 c", "C 0 d"}}, {.id = id("part-5/b1")}),
  };
  claims.insert(claims.end(), others.begin(), others.end());
  return claims;
}

}  // namespace metallic::claims
