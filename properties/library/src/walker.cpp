#include "metallic/walker.hpp"

#include "metallic/cases/choices.hpp"
#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "metallic/oracles/descent.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

/// The sides near the first and the last are those that lead up, and across borders.
std::int64_t draw_walk_side(std::int64_t sides, cases::Choices& choices) {
  return choices.among({1, 1, 2, 3, 4, sides - 2, sides - 1, sides, choices.between(1, sides)});
}

void compare_walk(const cases::Case& input, Findings& findings) {
  constexpr int kSteps = 16;
  const oracles::Tiling truth = cases::tiling_of(input);
  const auto tiling = static_cast<Tiling>(truth.q());
  const System system(input.p);
  const oracles::Descent tree(input.p, oracles::Colour::white);
  cases::SeededChoices choices(static_cast<std::uint64_t>(input.integer("seed")),
                               cases::spell(input.digits("node")));

  oracles::Tile at;
  if (!input.digits("node").empty())
    at = {choices.among({1, 2, truth.side_count()}), tree.path_to(cases::number_of(input, "node"))};
  Tile stepped = parse_tile(system, cases::spell_tile(input.p, at));
  Walker walker(tiling, stepped);
  std::string walk = "the walk from " + to_string(stepped) + " through the sides";
  for (int step = 0; step < kSteps; ++step) {
    const std::int64_t side = draw_walk_side(truth.side_count(), choices);
    walk += " " + std::to_string(side);
    const oracles::Crossing crossing = truth.cross(at, side);
    at = crossing.tile;
    stepped = neighbour(tiling, stepped, side);
    findings.expect("the side back after " + walk, walker.step(side), crossing.side);
    findings.expect("the distance after " + walk, static_cast<std::int64_t>(walker.distance()),
                    at.is_central() ? 0 : std::ssize(at.path) + 1);
    if (walker.tile().sector() != stepped.sector() ||
        walker.tile().code().digits() != stepped.code().digits())
      findings.expect("the end of " + walk, to_string(walker.tile()), to_string(stepped));
    if (findings.outcome().failed()) return;
  }
  findings.expect("the end of " + walk, to_string(walker.tile()), cases::spell_tile(input.p, at));
  findings.expect_that("it equals a walker put at the end of " + walk, walker == Walker(tiling, stepped),
                       true);
}

}  // namespace

void add_walker(Claims& claims) {
  add(claims,
      {.id = "library/walker",
       .statement =
           "On a walk of 16 steps that favours borders, the walker is where the library's neighbour and "
           "the oracles are, and knows the side that leads back.",
       .domain = {cases::tiling_variable(), cases::code("node"), cases::choice("seed", 0, 1000)},
       .case_scale = 0.5},
      compare_walk);
}

}  // namespace metallic::claims::library
