#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/descent.hpp"
#include "operation_groups.hpp"

namespace metallic::cases {
namespace {

using oracles::Colour;

std::string colour_name(Colour colour) { return colour == Colour::white ? "white" : "black"; }
Colour root_colour(const Case& in) { return in.integer("tree") == 0 ? Colour::white : Colour::black; }
oracles::Descent tree_of(const Case& in) { return {in.p, root_colour(in)}; }
Number node_of(const Case& in) { return number_of(in, "node"); }

std::optional<std::string> tree_and_node(const Case& in) {
  return colour_name(root_colour(in)) + " " + spell(in.digits("node"));
}

std::optional<std::string> tree_node_and_rank(const Case& in) {
  if (in.integer("rank") > son_count(in.p, tree_of(in).colour(node_of(in)))) return {};
  return *tree_and_node(in) + " " + std::to_string(in.integer("rank"));
}

}  // namespace

std::vector<Operation> tree_operations() {
  using In = const Case&;
  const Variable tree = one_of("tree", {"white", "black"});
  const Domain nodes{tree, node("node")};
  return {
      {"status", nodes, tree_and_node, [](In in) { return colour_name(tree_of(in).colour(node_of(in))); }},
      {"level", nodes, tree_and_node, [](In in) { return std::to_string(tree_of(in).level(node_of(in))); }},
      {"father", nodes, tree_and_node,
       [](In in) { return spell_code(in.p, tree_of(in).father(node_of(in))); }},
      {"son",
       {tree, node("node"), choice("rank", 1, p_minus(2))},
       tree_node_and_rank,
       [](In in) { return spell_code(in.p, tree_of(in).son(node_of(in), in.integer("rank"))); }},
      {"path", nodes, tree_and_node, [](In in) { return spell_path(tree_of(in).path_to(node_of(in))); }},
  };
}

}  // namespace metallic::cases
