// What the text says of the sides of a tile, just before Lemma 5 and just before Lemma 6.
#include "tilings/parts.hpp"
#include "tilings/rows.hpp"

namespace metallic::claims::tilings {
namespace {

struct SideRemarkRows : WhiteTreeRows {
  Tiles any{"any", "a node `t`", {}};
  Tiles any_inside = any.where({!kLastOfLevel}, "that is not the last of its level");
  Tiles any_right = any.at_border({kLastOfLevel}, "that is the last of its level", "border");
  Tiles white_inside{"white", "a white node `t` other than the root", {!kBlack, !kRoot}};
  Tiles before_white{"before-white", "a node `t` such that `t + 1` is white", {!kLastOfLevel, !kLastSon}};
  Tiles before_black{"before-black",
                     "a node `t` such that `t + 1` is black and on the same level",
                     {!kLastOfLevel, kLastSon}};
  Tiles root = Tiles{"white", "a white node `t`", {!kBlack}}.at_border({kRoot}, "that is the root", "root");
  Route first_son_of_next = (Route() + 1).to(Step::Kind::first_son).led_by("the first son of");
  Mistake uncle{"remark-sectors/side-2", Severity::slip,
                "Side 2 of a black tile leads to the node before its father, `t_1 - 1`, not to `t - 1`."};
};

void add_remarks_before_lemma_5(Claims& claims) {
  using namespace notation;
  const SideRemarkRows rows;
  Table table(claims, "remark-sectors/sides", {4, Colour::white});

  table.right(rows.any_inside, p, rows.first_son_of_next);
  table.wrong_too(rows.any_right, p, rows.first_son_of_next, rows.right_border,
                  "/lemma-5/w1/side-p/border/repaired");
  table.right(rows.before_white, p, (t() + 1)[2]);
  table.right(rows.before_black, p, (t() + 1)[3]);
  table.right(rows.black, p, (t() + 1)[2]);
  table.wrong(rows.black_inside, 2, t() - 1, rows.uncle, t_1() - 1);
  // Here the slip and the border cancel out: the code of t - 1 is the right one.
  table.right(rows.black_left, 2, t() - 1);
}

void add_remarks_before_lemma_6(Claims& claims) {
  using namespace notation;
  const SideRemarkRows rows;
  Table table(claims, "lemma-6/text", {3, Colour::white});

  table.right(rows.white_inside, 2, t() - 1);
  table.wrong_too(rows.root, 2, t() - 1, rows.left_border, "/lemma-6/w1/side-2/root/repaired");
  table.wrong(rows.black_inside, 2, t() - 1, rows.uncle, t_1() - 1);
  table.right(rows.black_left, 2, t() - 1);
  table.right(rows.any_inside, p + 1, rows.first_son_of_next);
  table.wrong_too(rows.any_right, p + 1, rows.first_son_of_next, rows.right_border,
                  "/lemma-6/w1/side-p-plus-1/border/repaired");
  table.right(rows.any_inside, p + 2, t() + 1);
  table.wrong_too(rows.any_right, p + 2, t() + 1, rows.right_border,
                  "/lemma-6/w1/side-p-plus-2/border/repaired");
}

}  // namespace

void add_side_remarks(Claims& claims) {
  add_remarks_before_lemma_5(claims);
  add_remarks_before_lemma_6(claims);
}

}  // namespace metallic::claims::tilings
