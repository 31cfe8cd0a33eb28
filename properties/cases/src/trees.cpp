#include "trees.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>

#include "metallic/cases/operations.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cases {
namespace {

/// What `with_trees` is given. An empty root is either one.
struct TreeChoice {
  NamedTree tree;
  bool every_placement = false;
};

TreeChoice parse_tree_choice(std::string_view text) {
  const std::string lower = boost::to_lower_copy(std::string(text));
  if (lower == "all") return {{}, true};
  if (lower == "white:i:j" || lower == "black:i:j") return {{lower.substr(0, lower.find(':'))}, true};
  return {parse_named_tree(text)};
}

void fix_variable(Domain& domain, std::string_view name, std::int64_t value) {
  for (Variable& variable : domain) {
    if (variable.name == name) variable.low = variable.high = value;
  }
}

bool has_variable(const Domain& domain, std::string_view name) {
  return std::any_of(domain.begin(), domain.end(), [&](const Variable& each) { return each.name == name; });
}

}  // namespace

NamedTree parse_named_tree(std::string_view text) {
  const std::size_t first = text.find(':');
  const std::size_t last = text.rfind(':');
  NamedTree tree{boost::to_lower_copy(std::string(text.substr(0, first)))};
  const bool has_ranks = first != std::string_view::npos;
  if ((tree.root != "white" && tree.root != "black") || (has_ranks && first == last))
    throw Error("a tree is white, black, white:I:J or black:I:J, not " + quote(text));
  if (!has_ranks) return tree;
  tree.i = parse_integer(text.substr(first + 1, last - first - 1), "the rank I");
  tree.j = parse_integer(text.substr(last + 1), "the rank J");
  if (tree.i < 1 || tree.j < 1 || tree.i > System::kLargestP - 3 || tree.j > System::kLargestP - 2)
    throw Error("the tree " + quote(text) + " needs I in 1..p-3 and J in 1..p-2");
  return tree;
}

Variable tree_variable() { return one_of("tree", {"white", "black"}); }

void add_placement_variables(Domain& domain) {
  if (has_variable(domain, "i")) return;
  domain.insert(domain.end(), {choice("i", 1, p_minus(3)), choice("j", 1, p_minus(2)),
                               steering(one_of("walk", {"as-given", "by-black-sons"}))});
}

NamedTree named_tree(const Case& input) {
  const std::string root = input.integer("tree") == 0 ? "white" : "black";
  return input.has("i") ? NamedTree{root, input.integer("i"), input.integer("j")} : NamedTree{root};
}

std::optional<std::string> spell_tree(const Case& input) {
  const NamedTree tree = named_tree(input);
  if (tree.i > input.p - 3 || tree.j > input.p - 2) return {};
  if (tree.i == 1 && tree.j == 1) return tree.root;
  return tree.root + ":" + std::to_string(tree.i) + ":" + std::to_string(tree.j);
}

Operation with_tiling(Operation operation, int q) {
  fix_variable(operation.domain, "q", q == 4 ? 0 : 1);
  return operation;
}

Operation with_trees(Operation operation, std::string_view trees) {
  const TreeChoice chosen = parse_tree_choice(trees);
  Domain& domain = operation.domain;
  if (!has_variable(domain, "tree")) return operation;
  if (!chosen.tree.root.empty()) fix_variable(domain, "tree", chosen.tree.root == "white" ? 0 : 1);
  if (chosen.every_placement) {
    add_placement_variables(domain);
  } else if (chosen.tree.i > 1 || chosen.tree.j > 1) {
    add_placement_variables(domain);
    fix_variable(domain, "i", chosen.tree.i);
    fix_variable(domain, "j", chosen.tree.j);
  }
  return operation;
}

std::int64_t least_p_with(std::string_view trees) {
  const NamedTree tree = parse_tree_choice(trees).tree;
  return std::max({System::kSmallestP, tree.i + 3, tree.j + 2});
}

}  // namespace metallic::cases
