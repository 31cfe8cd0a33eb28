// The relations (18) and (19) of arXiv:1907.04677, line by line.
#include "tilings/parts.hpp"
#include "tilings/rows.hpp"

namespace metallic::claims::tilings {
namespace {

void add_lemma_5(Claims& claims) {
  using namespace notation;
  const WhiteTreeRows rows;
  const Mistake last_side{
      "lemma-5/side-p", Severity::slip,
      "Side `p` of a `w0`- or `w1`-node leads to `a_k..a_0 2`, not to `a_k..a_0 1` again."};
  Table table(claims, "lemma-5", {4, Colour::white});

  table.wrong(rows.wa, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.wa, {2, p - 2}, b().then(i - 1));
  table.right(rows.wa, p - 1, a().then(0));
  table.right(rows.wa, p, a().then(1));

  table.wrong(rows.black, 1, b_high(), rows.father, b_high() + 1);
  table.wrong(rows.black_inside, 2, b_high() - 1, rows.father, b_high());
  table.wrong(rows.black_left.read_as("`b_k..b_1` is the lemma's name for the father, and is read as the "
                                      "father `t_1` itself, so that only the border is at fault."),
              2, t_1() - 1, rows.left_border, rows.last_of_fathers_level);
  table.right(rows.black, {3, p - 2}, b().then(i - 1));
  table.right(rows.black, p - 1, a().then(0));
  table.right(rows.black, p, a().then(1));

  table.right(rows.w0, 1, a_high());
  table.right(rows.w0, {2, p - 3}, b().then(i - 1));
  table.right(rows.w0, p - 2, a().then(0));
  table.right(rows.w0, p - 1, a().then(1));
  table.wrong(rows.w0, p, a().then(1), last_side, a().then(2));

  table.right(rows.w1_or_root, 1, a_high());
  table.right(rows.w1, {2, p - 3}, b().then(i));
  table.right(rows.w1, p - 2, a().then(0));
  table.right(rows.w1, p - 1, a().then(1));
  table.wrong(rows.w1_inside, p, a().then(1), last_side, a().then(2));
  table.wrong(rows.w1_right.read_as("The last digit is read as 2, so that only the border is at fault."), p,
              a().then(2), rows.right_border, (t() + 1).next_sector());

  table.claim_complete();
  claims.push_back(table.linear_time());
}

void add_lemma_6(Claims& claims) {
  using namespace notation;
  const WhiteTreeRows rows;
  Table table(claims, "lemma-6", {3, Colour::white});

  table.wrong(rows.wa, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.wa, 2, t() - 1);
  table.right(rows.wa, {3, p - 1}, b().then(i - 2));
  table.right(rows.wa, p, a().then(0));
  table.right(rows.wa, p + 1, a().then(1));
  table.right(rows.wa, p + 2, t() + 1);

  table.wrong(rows.black, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.black_inside.read_as(kTrueFather), 2, t_1() - 1);
  table.wrong_too(rows.black_inside.read_as(kPrintedFather, "printed-father"), 2, b_high() - 1, rows.father,
                  "b/side-1/repaired");
  table.wrong(rows.black_left.read_as(kTrueFather), 2, t_1() - 1, rows.left_border,
              rows.last_of_fathers_level);
  table.right(rows.black_inside, 3, t() - 1);
  table.wrong(rows.black_left, 3, t() - 1, rows.left_border, rows.last_of_level.previous_sector());
  table.right(rows.black, {4, p - 1}, b().then(i - 2));
  table.right(rows.black, p, a().then(0));
  table.right(rows.black, p + 1, a().then(1));
  table.right(rows.black, p + 2, t() + 1);

  table.right(rows.w0, 1, a_high());
  table.right(rows.w0, 2, t() - 1);
  table.right(rows.w0, {3, p - 2}, b().then(i - 2));
  table.right(rows.w0, p - 1, a().then(0));
  table.right(rows.w0, p, a().then(1));
  table.right(rows.w0, p + 1, a().then(2));
  table.right(rows.w0, p + 2, t() + 1);

  table.right(rows.w1_or_root, 1, a_high());
  table.right(rows.w1.where({!kRoot}, "other than the root"), 2, t() - 1);
  table.wrong(rows.w1.at_border({kRoot}, "that is the root", "root"), 2, t() - 1, rows.left_border,
              node(1).previous_sector());
  table.right(rows.w1, {3, p - 2}, b().then(i - 1));
  table.right(rows.w1, p - 1, a().then(0));
  table.right(rows.w1, p, a().then(1));
  table.right(rows.w1_inside, p + 1, a().then(2));
  table.wrong(rows.w1_right, p + 1, a().then(2), rows.right_border, (t() + 1).next_sector());
  table.right(rows.w1_inside, p + 2, t() + 1);
  table.wrong(rows.w1_right, p + 2, t() + 1, rows.right_border, rows.first_of_level.next_sector());

  table.claim_complete();
  claims.push_back(table.linear_time());
}

}  // namespace

void add_lemmas_5_and_6(Claims& claims) {
  add_lemma_5(claims);
  add_lemma_6(claims);
}

}  // namespace metallic::claims::tilings
