// Lemma 7 of arXiv:1907.04677: the two halves of its Table 4, line by line.
#include "tilings/parts.hpp"
#include "tilings/rows.hpp"

namespace metallic::claims::tilings {
namespace {

struct Table4Rows : BlackTreeRows {
  static constexpr const char* kNextStrip =
      "The star stands for the next strip, as the text below the table says.";
  static constexpr const char* kPreviousStrip =
      "The star stands for the previous strip, as the text below the table says.";

  Tiles w0_starred = w0.read_as(kNextStrip).read_as(kTrueFather);
  Tiles w0_starred_as_printed = w0.read_as(kNextStrip).read_as(kPrintedFather, "printed-father");
  Tiles b0_true_father = b0.read_as(kTrueFather);
  Tiles b0_printed_father = b0.read_as(kPrintedFather, "printed-father");
  Tiles b1_starred = b1_later.read_as(kPreviousStrip);
  Tiles b1_root = Tiles{"b1", "the root `t` of a strip", {kRoot}}.read_as(
      "The root is black and has the signature 1. Its sides are numbered as in the white tree; under any "
      "other "
      "numbering the cell still names the root as its own neighbour.",
      "root");
  Tiles node_2_later = node_2.where({!kFirstStrip}, "outside strip 0", "later-strips");
  Tiles node_2_first = node_2.where({kFirstStrip}, "in strip 0", "strip-0");
  Tiles root_later = root.where({!kFirstStrip}, "other than strip 0", "later-strips");
  Tiles root_first =
      Tiles{"root", "the root `t` of strip 0", {kRoot, kFirstStrip}, {}, System::kSmallestP, "/strip-0"};

  Route centre = notation::a_high().called("0", ", the central tile");

  Route fathers_ring = notation::b()
                           .to(Step::Kind::level_to_strip)
                           .called("1", " of strip `j-1`, for `t` on level `j`,")
                           .previous_sector();
  Route own_ring = Route()
                       .to(Step::Kind::level_to_strip)
                       .called("1", " of strip `j`, for `t` on level `j`,")
                       .previous_sector();
  Route last_on_ring = Route().to(Step::Kind::strip_to_level);
  Route first_on_next_ring =
      (last_on_ring + 1).called("m_n + 1", " of strip 0, for `t` in strip `n`,").next_sector();
  Route first_on_ring = (last_on_ring.to(Step::Kind::drop) + 1)
                            .called("m_{n-1} + 1", " of strip 0, for `t` in strip `n`,")
                            .next_sector();

  Mistake father{"lemma-7/father", Severity::slip,
                 "The cell for the father of a `wa`-, `w0`- or `b1`-node lacks a `+ 1`."};
  Mistake father_of_b0{"lemma-7/father-of-b0", Severity::slip,
                       "The father of a `b0`-node is `a_k..a_1 + 1`, not `b_k..b_1`."};
  Mistake root_sons{
      kBlackRootFinding, Severity::edge,
      "The root needs a row of its own: its sons are the nodes 2 to `p-2` and the root of the next strip."};
  Mistake nephew{"lemma-7/first-son-of-next", Severity::slip,
                 "The first son of `t + 1` is `a_k..a_0 0`, not `a_k..a_0 1`."};
};

void add_table_4_left(Claims& claims) {
  using namespace notation;
  const Table4Rows rows;
  const Mistake first_son{
      "lemma-7/q4/b1/side-2", Severity::slip,
      "In `{p,4}` the first son of a black tile is `t_3`, so the cell is `t_3 - 1`, not `t_4 - 1`."};
  Table table(claims, "lemma-7/q4", {4, Colour::black});

  table.wrong(rows.wa, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.wa, {2, p - 1}, b().then(i - 2));
  table.right(rows.wa, p, a().then(0));

  table.wrong(rows.w0, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.w0, {2, p - 2}, b().then(i - 2));
  table.add(rows.w0, p - 1, a().then(0));
  table.right(rows.w0_starred, p, (t_1() + 1).next_strip());
  table.wrong_too(rows.w0_starred_as_printed, p, (b_high() + 1).next_strip(), rows.father,
                  "w0/side-1/repaired");

  table.wrong(rows.b0, 1, b_high(), rows.father_of_b0, a_high() + 1);
  table.right(rows.b0_true_father, 2, t_1() - 1);
  table.wrong_too(rows.b0_printed_father, 2, b_high() - 1, rows.father_of_b0, "b0/side-1/repaired");
  table.right(rows.b0, {3, p - 1}, b().then(i - 3));
  table.right(rows.b0, p, a().then(0));

  table.wrong(rows.b1, 1, b_high(), rows.father, b_high() + 1);
  table.wrong(rows.b1_starred, 2, (t()[4] - 1).previous_strip(), first_son, (t()[3] - 1).previous_strip());
  table.wrong(rows.b1_first.read_as("The subscript 4 is read as naming the first son, as it does in "
                                    "`{p+2,3}`, so that only the border is at fault."),
              2, (t()[3] - 1).called("t_4 - 1"), rows.first_strip, rows.fathers_ring);
  table.right(rows.b1, {3, p - 1}, b().then(i - 2));
  table.wrong(rows.b1, p, a().then(1), rows.nephew, a().then(0));
  table.wrong_too(rows.b1_root, {3, p - 1}, b().then(i - 2), rows.root_sons, "root/repaired");

  table.add_row(rows.node_2, {{1, b_high() + 1}, {{3, p - 1}, b().then(i - 2)}, {p, a().then(0)}});
  table.add_row(rows.node_2_later, {{2, (t()[3] - 1).previous_strip()}});
  table.add_row(rows.node_2_first, {{2, rows.fathers_ring}});
  table.add_row(rows.root,
                {{{2, p - 2}, node(i)}, {p - 1, node(1).next_strip()}, {p, rows.first_on_next_ring}});
  table.add_row(rows.root_later, {{1, node(1).previous_strip()}});
  table.add_row(rows.root_first, {{1, rows.centre}});

  table.claim_complete();
}

void add_table_4_right(Claims& claims) {
  using namespace notation;
  const Table4Rows rows;
  const Mistake subscript{
      "lemma-7/q3/w0/side-p-plus-2", Severity::slip,
      "The tile after a `w0`-node is the father of `t_1 + 1` in the next strip: subscript 1, not 4."};
  const Tiles b1_sons = rows.b1.read_as("The stray `i` after the cell is ignored.");
  const Route before_root = t().then(0).called("m_1").previous_strip();
  Table table(claims, "lemma-7/q3", {3, Colour::black});

  table.wrong(rows.wa, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.wa, 2, t() - 1);
  table.right(rows.wa, {3, p}, b().then(i - 3));
  table.right(rows.wa, p + 1, a().then(0));
  table.right(rows.wa, p + 2, t() + 1);

  table.wrong(rows.w0, 1, b_high(), rows.father, b_high() + 1);
  table.right(rows.w0, 2, t() - 1);
  table.right(rows.w0, {3, p - 1}, b().then(i - 3));
  table.right(rows.w0, p, a().then(0));
  table.right(rows.w0_starred, p + 1, (t_1() + 1).next_strip());
  table.wrong_too(rows.w0_starred_as_printed, p + 1, (b_high() + 1).next_strip(), rows.father,
                  "w0/side-1/repaired");
  table.wrong(rows.w0_starred, p + 2, (t_1() + 1).next_strip()[4], subscript, (t_1() + 1).next_strip()[1]);
  table.wrong_too(rows.w0_starred_as_printed, p + 2, (b_high() + 1).next_strip()[4], subscript,
                  "w0/side-p-plus-2/repaired");

  table.wrong(rows.b0, 1, b_high(), rows.father_of_b0, a_high() + 1);
  table.right(rows.b0_true_father, 2, t_1() - 1);
  table.wrong_too(rows.b0_printed_father, 2, b_high() - 1, rows.father_of_b0, "b0/side-1/repaired");
  table.right(rows.b0, 3, t() - 1);
  table.right(rows.b0, {4, p}, b().then(i - 4));
  table.wrong(rows.b0, p + 1, a().then(1), rows.nephew, a().then(0));
  table.right(rows.b0, p + 2, t() + 1);

  table.wrong(rows.b1, 1, a_high(), rows.father, a_high() + 1);
  table.right(rows.b1_starred, 2, (t()[4] - 1).previous_strip());
  table.wrong(rows.b1_first, 2, t()[4] - 1, rows.first_strip, rows.fathers_ring);
  table.right(rows.b1_starred, 3, (t()[4] - 1)[p].previous_strip());
  table.wrong(rows.b1_first, 3, (t()[4] - 1)[p], rows.first_strip, rows.own_ring);
  table.right(b1_sons, {4, p - 2}, b().then(i - 3));
  table.add(rows.b1, {p - 1, p}, b().then(i - 3));
  table.right(rows.b1, p + 1, a().then(0));
  table.right(rows.b1, p + 2, t() + 1);
  table.wrong_too(rows.b1_root, {4, p - 2}, b().then(i - 3), rows.root_sons, "root/repaired");

  table.add_row(rows.node_2,
                {{1, b_high() + 1}, {{4, p}, b().then(i - 3)}, {p + 1, a().then(0)}, {p + 2, t() + 1}});
  table.add_row(rows.node_2_later,
                {{2, (t()[4] - 1).previous_strip()}, {3, (t()[4] - 1)[p].previous_strip()}});
  table.add_row(rows.node_2_first, {{2, rows.fathers_ring}, {3, rows.own_ring}});
  table.add_row(rows.root, {{{3, p - 1}, node(i - 1)},
                            {p, node(1).next_strip()},
                            {p + 1, rows.first_on_next_ring},
                            {p + 2, rows.first_on_ring}});
  table.add_row(rows.root_later, {{1, node(1).previous_strip()}, {2, before_root}});
  table.add_row(rows.root_first, {{1, rows.centre}, {2, node(1).previous_sector()}});

  table.claim_complete();
}

}  // namespace

void add_table_4(Claims& claims) {
  add_table_4_left(claims);
  add_table_4_right(claims);
}

}  // namespace metallic::claims::tilings
