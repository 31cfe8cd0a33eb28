#pragma once

#include "shared_findings.hpp"
#include "tilings/cells/table.hpp"

// The types of node that head the rows of the paper's tables, and the mistakes that several tables share.
namespace metallic::claims::tilings {

inline constexpr const char* kTrueFather = "`t_1` is the father itself, whatever the cell for side 1 says.";
inline constexpr const char* kPrintedFather = "`t_1` is what the printed cell for side 1 gives.";

struct WhiteTreeRows {
  Tiles wa{"wa",
           "a white node `t` of signature 2 or more",
           {!kBlack, !signature_is(0), !signature_is(1)},
           {"For `p = 5` the white tree has no such node."},
           6};
  Tiles black{"b", "a black node `t`", {kBlack}};
  Tiles black_inside = black.where({!kFirstOfLevel}, "that is not the first of its level");
  Tiles black_left = black.at_border({kFirstOfLevel}, "that is the first of its level", "border");
  Tiles w0{"w0", "a white node `t` of signature 0", {!kBlack, signature_is(0)}};
  Tiles w1{"w1", "a white node `t` of signature 1", {!kBlack, signature_is(1)}};
  Tiles w1_or_root =
      w1.read_as("The empty code, which the cell gives for the root, stands for the central tile.");
  Tiles w1_inside = w1.where({!kLastOfLevel}, "that is not the last of its level");
  Tiles w1_right = w1.at_border({kLastOfLevel}, "that is the last of its level", "border");

  Route last_of_fathers_level = notation::t_1()
                                    .to(Step::Kind::last_of_level)
                                    .called("M_j", ", the last node of its father's level,")
                                    .previous_sector();
  Route last_of_level = Route().to(Step::Kind::last_of_level).called("M_j", ", the last node of its level,");
  Route first_of_level =
      Route().to(Step::Kind::first_of_level).called("M_{j-1} + 1", ", the first node of its level,");

  Mistake father{"lemma-5/father", Severity::slip,
                 "The father of a black node or a `wa`-node is `b_k..b_1 + 1`, not `b_k..b_1`; Algorithm 7 "
                 "has the `+ 1`. In Lemma 5, side 2 of a black node then leads to `b_k..b_1`."};
  Mistake left_border{
      "lemma-5/left-border", Severity::edge,
      "Before the first node of a level comes the last node of that same level in the previous sector."};
  Mistake right_border{"lemma-6/right-border", Severity::edge,
                       "After the last node `t` of a level comes the first node of that same level in the "
                       "next sector, whose first son is `t + 1` there."};
};

struct BlackTreeRows {
  Tiles wa{"wa", "a white node `t` whose signature is not 0", {!kBlack, !kRoot, !signature_is(0)}};
  Tiles w0{"w0", "a white node `t` of signature 0", {!kBlack, signature_is(0)}};
  Tiles b0{"b0", "a black node `t` of signature 0", {kBlack, signature_is(0)}};
  Tiles b1{"b1", "a black node `t` of signature 1 below the root", {kBlack, signature_is(1)}};
  Tiles b1_later = b1.where({!kFirstStrip}, "and outside strip 0");
  Tiles b1_first = b1.at_border({kFirstStrip}, "and in strip 0", "strip-0");
  /// Black, but of signature 2, so that it has none of the paper's types.
  Tiles node_2{"node-2", "the first son `t` of the root", {number_is(2), kBlack}};
  Tiles root{"root", "the root `t` of a strip", {kRoot}};

  Mistake first_strip{"lemma-7/strip-0", Severity::edge,
                      "Left of strip 0 lie the roots of the strips of the previous sector."};
};

}  // namespace metallic::claims::tilings
