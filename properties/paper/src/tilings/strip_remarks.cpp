// What the proof of Lemma 7 says beside Table 4: of the signatures of sons, and of the starred cells.
#include "tilings/parts.hpp"
#include "tilings/rows.hpp"

namespace metallic::claims::tilings {
namespace {

Cells cells_for(const Tiles& tiles, const std::vector<Sides>& sides, const Route& route, Named named) {
  Cells cells;
  for (const Sides& side : sides) cells.push_back({tiles.facts, side, route, named});
  return cells;
}

void add_signatures_of_sons(Table& table) {
  using namespace notation;
  const BlackTreeRows rows;
  const Mistake right_border{
      "lemma-7/remark/signatures", Severity::edge,
      "Except the last son of a `w0`-node, which has the signature 0, as in rules (17)."};
  const Mistake left_border{kLeftmostBranchFinding, Severity::edge, kLeftmostBranchChange};
  const auto claim = [&](const std::string& id, Form form, const Tiles& tiles, const Sides& sides,
                         Amount signature) {
    table.state("signatures/" + id, form,
                "In `{p,4}` with black codes, for " + tiles.text + ", the son behind " + sides.prose() +
                    " has the signature `" + signature.text() + "`.",
                tiles, {{tiles.facts, sides, node(signature), Named::signature}});
  };
  claim("wa", Form::printed, rows.wa, {2, p - 1}, i - 2);
  claim("w0", Form::printed, rows.w0, {2, p - 2}, i - 2);
  claim("w0/last-son", Form::printed, rows.w0, p - 1, p - 3);
  table.refuted_by(right_border, "signatures/w0/last-son/repaired");
  claim("w0/last-son/repaired", Form::repaired, rows.w0, p - 1, 0);
  claim("b0", Form::printed, rows.b0, {3, p - 1}, i - 3);
  claim("b1", Form::printed, rows.b1, {3, p - 1}, i - 3);
  table.refuted_by(left_border, "signatures/b1/repaired");
  claim("b1/repaired", Form::repaired, rows.b1, {3, p - 1}, i - 2);
}

void add_where_side_p_leads(Table& table) {
  using namespace notation;
  const Tiles w0 = BlackTreeRows().w0;
  const std::string side_p = "In `{p,4}`, side `p` of a `w0`-node ";
  table.state("next-strip", Form::printed, side_p + "leads into the next strip.", w0,
              cells_for(w0, {p}, t().next_strip(), Named::strip));
  table.state("same-level", Form::printed,
              side_p + "on level `k` of its strip leads to level `k` of the next strip.",
              w0.read_as("The sentence on levels is taken to speak of this side. Taken literally it is "
                         "false, which is a claim of its own."),
              cells_for(w0, {p}, t().next_strip(), Named::level));
  table.state("black", Form::printed,
              side_p + "leads to a black node, that is, to the first son of its father.", w0,
              cells_for(w0, {p}, t()[p].to(Step::Kind::father).to(Step::Kind::first_son), Named::tile));
}

void add_there_and_back(Table& table) {
  using namespace notation;
  const Tiles w0 = BlackTreeRows().w0;
  const Tiles fourth_side = w0.read_as("The subscript 4 names side 4.");
  const Tiles first_son =
      w0.read_as("The subscript 4 names the first son, as it does for a black tile of `{p+2,3}`.");
  const Mistake mistake{
      "lemma-7/remark/there", Severity::slip,
      "Side `p` leads to the node `t_1 + 1` of the next strip, as the table says, and not to a "
      "neighbour of the node `t_1` there."};
  const Route s = t_1().next_strip();
  const Route s_4 = s[4].called("s_4");
  const Route s_first = s.to(Step::Kind::first_son).called("s").led_by("the first son of");
  const std::string let =
      "In `{p,4}`, let `t` be a `w0`-node and `s` the node with the number `t_1` in the next strip. ";
  const auto claim = [&](const std::string& id, const Tiles& tiles, const std::string& text,
                         const Sides& side, const Route& route, const std::string& repair) {
    table.state(id, Form::printed, let + text, tiles, {{w0.facts, side, route}});
    table.refuted_by(mistake, repair);
  };

  // The kinder reading comes first, so that it leads the finding.
  claim("there/first-son", first_son, "Then `t_p` is the first son of `s`.", p, s_first, "there/repaired");
  claim("there", fourth_side, "Then `t_p = s_4`.", p, s_4, "there/repaired");
  table.state("there/repaired", Form::repaired, let + "Then `t_p = s + 1`.", w0,
              {{w0.facts, p, (s + 1).called("s + 1")}});

  claim("back", fourth_side,
        "Then `t` is behind side 2 of the node of its own strip that has the number `s_4`.", kNoSide,
        s_4.to(Step::Kind::home_strip)[2].called("(s_4)_2", ", with `s_4` taken in the strip of `t`,"),
        "back/repaired");
  claim("back/first-son",
        first_son.read_as("Side 2 is crossed before the number is taken back to the strip of `t`."),
        "Then side 2 of the first son of `s` leads to a node with the number `t`.", kNoSide,
        s_first[2].to(Step::Kind::home_strip).called("s").led_by("neighbour 2 of"), "back/repaired");
  table.state("back/repaired", Form::repaired, let + "Then `t = (s + 1)_2`.", w0,
              {{w0.facts, kNoSide, (s + 1).called("s + 1")[2]}});
}

void add_new_sector(Claims& claims, int q) {
  using namespace notation;
  const BlackTreeRows rows;
  const Setting setting{q, Colour::black};
  const std::vector<Sides> right = q == 4 ? std::vector<Sides>{p} : std::vector<Sides>{p + 1, p + 2};
  const std::vector<Sides> left = q == 4 ? std::vector<Sides>{2} : std::vector<Sides>{2, 3};
  const Mistake mistake{"lemma-7/new-sector", Severity::slip,
                        "It is the strip that changes by one, not the sector, except left of strip 0."};
  const std::string reading =
      "Sector is taken literally. It is the right word only for a `b1`-node of strip 0.";
  const std::string as_strip = "Sector is read as strip.";
  const std::string starred = "In " + setting.tiling_name() + ", the starred neighbours of a ";
  Table table(claims, "lemma-7/q" + std::to_string(q) + "/new-sector", setting);

  table.state("w0", Form::printed, starred + "`w0`-node lie in the next sector.", rows.w0.read_as(reading),
              cells_for(rows.w0, right, t().next_sector(), Named::sector));
  table.refuted_by(mistake, "w0/repaired");
  table.state("w0/repaired", Form::repaired, starred + "`w0`-node lie in the next strip of the same sector.",
              rows.w0, cells_for(rows.w0, right, t().next_strip(), Named::strip));

  table.state("b1", Form::printed, starred + "`b1`-node outside strip 0 lie in the previous sector.",
              rows.b1.read_as(reading), cells_for(rows.b1_later, left, t().previous_sector(), Named::sector));
  table.refuted_by(mistake, "b1/repaired");
  table.state("b1/repaired", Form::repaired,
              starred + "`b1`-node outside strip 0 lie in the previous strip of the same sector.", rows.b1,
              cells_for(rows.b1_later, left, t().previous_strip(), Named::strip));
  table.state("b1/strip-0", Form::printed, starred + "`b1`-node of strip 0 lie in the previous sector.",
              rows.b1, cells_for(rows.b1_first, left, t().previous_sector(), Named::sector));

  table.state("w0/as-strip", Form::printed, starred + "`w0`-node lie in the next strip.",
              rows.w0.read_as(as_strip), cells_for(rows.w0, right, t().next_strip(), Named::strip));
  table.state("b1/as-strip", Form::printed, starred + "`b1`-node outside strip 0 lie in the previous strip.",
              rows.b1.read_as(as_strip), cells_for(rows.b1_later, left, t().previous_strip(), Named::strip));
  table.state(
      "b1/as-strip/strip-0", Form::repaired,
      starred + "`b1`-node of strip 0 lie in the previous sector, so there the word sector must stay.",
      rows.b1, cells_for(rows.b1_first, left, t().previous_sector(), Named::sector));
}

}  // namespace

void add_strip_remarks(Claims& claims) {
  Table table(claims, "lemma-7/remark", {4, Colour::black});
  add_signatures_of_sons(table);
  add_where_side_p_leads(table);
  add_there_and_back(table);
  for (const int q : {4, 3}) add_new_sector(claims, q);
}

}  // namespace metallic::claims::tilings
