#include <algorithm>

#include "metallic/cases/numbers.hpp"
#include "metallic/oracles/descent.hpp"
#include "operation_groups.hpp"
#include "trees.hpp"

namespace metallic::cases {
namespace {

using oracles::Colour;

oracles::Descent tree_of(const Case& in) {
  const NamedTree tree = named_tree(in);
  return {in.p, tree.root == "white" ? Colour::white : Colour::black, {tree.i, tree.j}};
}

/// At a large p no digit would ever come near a black son in the middle. So here the digits choose the sons
/// from the root down: 0 the black one, 1 and c its brothers on the right and the left, and d the last.
Number node_by_black_sons(const Case& in) {
  const NamedTree ranks = named_tree(in);
  const oracles::Descent tree = tree_of(in);
  const Digits& digits = in.digits("node");
  oracles::Path path;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    const Colour father = tree.colour_at(path);
    const std::int64_t black = father == Colour::black ? ranks.i : ranks.j;
    const std::int64_t rank = *digit <= 1 ? black + *digit : *digit == in.p - 4 ? black - 1 : *digit + 1;
    path.push_back(std::clamp<std::int64_t>(rank, 1, son_count(in.p, father)));
  }
  return tree.node_at(path);
}

bool walks(const Case& in) { return in.has("walk") && in.integer("walk") == 1; }
Number node_of(const Case& in) { return walks(in) ? node_by_black_sons(in) : number_of(in, "node"); }

std::optional<std::string> tree_and_node(const Case& in) {
  const auto tree = spell_tree(in);
  if (!tree) return {};
  return *tree + " " + (walks(in) ? spell_code(in.p, node_of(in)) : spell(in.digits("node")));
}

std::optional<std::string> tree_node_and_rank(const Case& in) {
  const auto words = tree_and_node(in);
  if (!words || in.integer("rank") > son_count(in.p, tree_of(in).colour(node_of(in)))) return {};
  return *words + " " + std::to_string(in.integer("rank"));
}

}  // namespace

std::vector<Operation> tree_operations() {
  using In = const Case&;
  const auto of_node = [](const char* name, Sort result, std::string (*expected)(In)) -> Operation {
    return {name,     {tree_variable(), node("node")},      tree_and_node,
            expected, {{Sort::tree}, {Sort::node, "node"}}, {result}};
  };
  return {
      of_node("status", Sort::status,
              [](In in) -> std::string {
                return tree_of(in).colour(node_of(in)) == Colour::white ? "white" : "black";
              }),
      of_node("level", Sort::integer, [](In in) { return std::to_string(tree_of(in).level(node_of(in))); }),
      of_node("father", Sort::code, [](In in) { return spell_code(in.p, tree_of(in).father(node_of(in))); }),
      {"son",
       {tree_variable(), node("node"), choice("rank", 1, p_minus(2))},
       tree_node_and_rank,
       [](In in) { return spell_code(in.p, tree_of(in).son(node_of(in), in.integer("rank"))); },
       {{Sort::tree}, {Sort::node, "node"}, {Sort::integer, "rank"}},
       {Sort::code}},
      of_node("path", Sort::path, [](In in) { return spell_path(tree_of(in).path_to(node_of(in))); }),
  };
}

}  // namespace metallic::cases
