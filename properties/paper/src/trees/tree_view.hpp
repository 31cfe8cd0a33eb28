#pragma once

#include <optional>
#include <string>

#include "compare.hpp"
#include "metallic/oracles/descent.hpp"

namespace metallic::claims {

using oracles::Colour;

/// A node as the oracles know it.
struct TreeNode {
  Number number;
  Digits code;
  oracles::Path path;
  Colour colour;

  std::int64_t signature() const { return cases::signature(code); }
  bool is_root() const { return path.empty(); }
  std::string spelt() const { return cases::spell(code); }
  /// Its colour and signature, such as `w0`.
  std::string type() const;
};

/// The white or the black tree of one p, by counting descent and greedy codes.
class TreeView {
 public:
  TreeView(std::int64_t p, Colour root) : p_(p), root_(root), descent_(p, root) {}

  std::int64_t p() const { return p_; }

  TreeNode numbered(const Number& number) const;
  TreeNode at(const oracles::Path& path) const;
  /// The node that a variable of the case names.
  TreeNode given(const Case& in, std::string_view name = "n") const {
    return numbered(cases::number_of(in, name));
  }
  TreeNode next(const TreeNode& node) const { return numbered(node.number + 1); }

  std::int64_t sons(const TreeNode& node) const { return son_count(p_, node.colour); }
  TreeNode son(const TreeNode& node, std::int64_t rank) const;
  TreeNode last_son(const TreeNode& node) const { return son(node, sons(node)); }
  /// Follows the last son, `depth` times.
  TreeNode rightmost_below(const TreeNode& node, std::int64_t depth) const;
  /// The root first, the node last.
  std::vector<TreeNode> line_to(const TreeNode& node) const;
  bool is_rightmost(const TreeNode& node) const;
  /// The sons whose signature is 0.
  std::vector<TreeNode> zero_sons(const TreeNode& node) const;

  results::TreeFigure figure(const TreeNode& node, const TreeNode& marked) const;
  /// A failure, with the node's sons worked out and a figure in which `marked` is the actual node.
  Outcome mismatch(const TreeNode& node, const std::string& claimed, const std::string& actual,
                   const TreeNode& marked) const;
  /// Whether `actual`, a relative of `node`, has the code `claimed`.
  Outcome has_code(const TreeNode& node, const Digits& claimed, const TreeNode& actual) const;

 private:
  std::string sons_line(const TreeNode& node) const;

  std::int64_t p_;
  Colour root_;
  oracles::Descent descent_;
};

/// A check of one node, which the variable `n` names.
std::function<Outcome(const Case&)> for_node(Colour root,
                                             std::function<Outcome(const TreeView&, const TreeNode&)> check);

}  // namespace metallic::claims
