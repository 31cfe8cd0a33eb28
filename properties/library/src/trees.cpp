#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/descent.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

bool names_white_tree(const cases::Case& input) { return input.integer("tree") == 0; }
Tree library_tree(const cases::Case& input) { return names_white_tree(input) ? Tree::white : Tree::black; }
oracles::Descent true_tree(const cases::Case& input) {
  return {input.p, names_white_tree(input) ? oracles::Colour::white : oracles::Colour::black};
}

void compare_ranks(const cases::Case& input, Findings& findings) {
  const Code node(System(input.p), input.digits("node"));
  const oracles::Path path = true_tree(input).path_to(cases::number_of(input, "node"));
  findings.expect("the rank", son_rank(library_tree(input), node), path.empty() ? 0 : path.back());
  findings.expect("the number of sons", son_count(library_tree(input), node),
                  oracles::son_count(input.p, true_tree(input).colour_at(path)));
}

void compare_level_ends(const cases::Case& input, Findings& findings) {
  const std::int64_t level = input.integer("n");
  const auto n = static_cast<std::size_t>(level);
  findings.expect("the leftmost node", to_string(leftmost(library_tree(input), System(input.p), n)),
                  cases::spell_code(input.p, true_tree(input).size_through(level - 1) + 1));
  findings.expect("the rightmost node", to_string(rightmost(library_tree(input), System(input.p), n)),
                  cases::spell_code(input.p, true_tree(input).size_through(level)));
}

}  // namespace

void add_trees(Claims& claims) {
  const cases::Variable tree = cases::one_of("tree", {"white", "black"});
  add(claims,
      {.id = "library/son-ranks",
       .statement = "The library knows which son of its father a node is, and how many sons it has.",
       .domain = {tree, cases::node("node")}},
      compare_ranks);
  add(claims,
      {.id = "library/level-ends",
       .statement = "The library's leftmost and rightmost give the ends of level n.",
       .domain = {tree, cases::index("n")},
       .case_scale = 0.2},
      compare_level_ends);
}

}  // namespace metallic::claims::library
