#include "metallic/cases/numbers.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

void compare_values(const cases::Case& input, Findings& findings) {
  const System system(input.p);
  const Code a(system, input.digits("a"));
  const Code b(system, input.digits("b"));
  const bool same = input.digits("a") == input.digits("b");
  findings.expect_that("the codes are equal", a == b, same);
  findings.expect_that("a is less", a < b, cases::number_of(input, "a") < cases::number_of(input, "b"));
  findings.expect_that("the tiles are equal", Tile(1, a) == Tile(1, b), same);
  findings.expect_that("tiles of two sectors are equal", Tile(1, a) == Tile(2, a), false);
  findings.expect_that("tiles of a strip are equal", StripTile{1, 1, a} == StripTile{1, 1, b}, same);
  findings.expect_that("tiles of two strips are equal", StripTile{1, 1, a} == StripTile{1, 2, a}, false);
  findings.expect("the digit beyond the last", a[a.size()], 0);
  findings.expect("the digit c", system.c(), input.p - 4);
  findings.expect("the sector of the central tile", Tile::central(system).sector(), 0);
  findings.expect_that("the central tile is all zeros in strips",
                       to_strip(Tile::central(system)) == StripTile{0, 0, Code(system)}, true);
  findings.expect("the names of the trees", to_string(Tree::white) + " " + to_string(Tree::black),
                  "white black");
  findings.expect("the longest ranks", path_to_string({INT64_MAX, INT64_MIN}),
                  "9223372036854775807.-9223372036854775808");
}

}  // namespace

void add_values(Claims& claims) {
  add(claims,
      {.id = "library/values",
       .statement = "Codes and tiles compare as the numbers in them do, and give back what they are made of.",
       .domain = {cases::node("a"), cases::node("b")},
       .case_scale = 0.2},
      compare_values);
}

}  // namespace metallic::claims::library
