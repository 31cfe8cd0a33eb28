#include "trees/tree_view.hpp"

namespace metallic::claims {

std::string TreeNode::type() const {
  return fmt::format("{}{}", colour == Colour::black ? 'b' : 'w', signature());
}

TreeNode TreeView::numbered(const Number& number) const {
  oracles::Path path = descent_.path_to(number);
  const Colour colour = descent_.colour_at(path);
  return {number, oracles::greedy_code(p_, number), std::move(path), colour};
}

TreeNode TreeView::at(const oracles::Path& path) const {
  const Number number = descent_.node_at(path);
  return {number, oracles::greedy_code(p_, number), path, descent_.colour_at(path)};
}

TreeNode TreeView::son(const TreeNode& node, std::int64_t rank) const {
  oracles::Path path = node.path;
  path.push_back(rank);
  return at(path);
}

TreeNode TreeView::rightmost_below(const TreeNode& node, std::int64_t depth) const {
  oracles::Path path = node.path;
  for (; depth > 0; --depth) path.push_back(son_count(p_, descent_.colour_at(path)));
  return at(path);
}

std::vector<TreeNode> TreeView::line_to(const TreeNode& node) const {
  std::vector<TreeNode> line{at({})};
  for (const std::int64_t rank : node.path) line.push_back(son(line.back(), rank));
  return line;
}

bool TreeView::is_rightmost(const TreeNode& node) const {
  return node.number == descent_.size_through(std::ssize(node.path));
}

std::vector<TreeNode> TreeView::zero_sons(const TreeNode& node) const {
  // There may be 10^18 sons. Codes are in order, so those ending in 0 are known from the first and last.
  std::vector<TreeNode> found;
  const TreeNode first = son(node, 1);
  const TreeNode last = last_son(node);
  Number prefix = oracles::value_of(p_, cases::dropped(first.code)) + (first.signature() == 0 ? 0 : 1);
  for (; prefix <= oracles::value_of(p_, cases::dropped(last.code)); ++prefix) {
    found.push_back(
        numbered(oracles::value_of(p_, cases::followed_by(oracles::greedy_code(p_, prefix), {0}))));
  }
  return found;
}

std::string TreeView::sons_line(const TreeNode& node) const {
  constexpr std::int64_t kShownAtEachEnd = 3;
  std::string list;
  for (std::int64_t rank = 1; rank <= sons(node); ++rank) {
    if (rank > kShownAtEachEnd && rank < sons(node) - kShownAtEachEnd) {
      list += ", ...";
      rank = sons(node) - kShownAtEachEnd + 1;
    }
    const TreeNode child = son(node, rank);
    list += fmt::format("{}`{}` ({}, number {})", rank > 1 ? ", " : "", child.spelt(), child.type(),
                        child.number.str());
  }
  return fmt::format("In the {} tree, node {} has the code `{}` and the type {}. Its sons are {}.",
                     root_ == Colour::white ? "white" : "black", node.number.str(), node.spelt(), node.type(),
                     list);
}

results::TreeFigure TreeView::figure(const TreeNode& node, const TreeNode& marked) const {
  return {root_ == Colour::white ? "white" : "black", node.spelt(), "", marked.spelt()};
}

Outcome TreeView::mismatch(const TreeNode& node, const std::string& claimed, const std::string& actual,
                           const TreeNode& marked) const {
  return fails({.claimed = claimed,
                .actual = actual,
                .working = {weights_line(p_, std::ssize(node.code)), sons_line(node)},
                .tree = figure(node, marked)});
}

Outcome TreeView::has_code(const TreeNode& node, const Digits& claimed, const TreeNode& actual) const {
  if (cases::trimmed(claimed) == actual.code) return holds();
  Outcome outcome = mismatch(node, cases::spell(claimed), actual.spelt(), actual);
  outcome.discrepancy.tree->claimed = cases::spell(claimed);
  return outcome;
}

std::function<Outcome(const Case&)> for_node(Colour root,
                                             std::function<Outcome(const TreeView&, const TreeNode&)> check) {
  return [root, check = std::move(check)](const Case& in) {
    const TreeView tree(in.p, root);
    return check(tree, tree.given(in));
  };
}

}  // namespace metallic::claims
