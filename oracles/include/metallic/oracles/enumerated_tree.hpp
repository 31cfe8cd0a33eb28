#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "metallic/oracles/basics.hpp"

namespace metallic::oracles {

/// Every node stored, level by level, up to a budget of nodes.
class EnumeratedTree {
 public:
  struct Node {
    Colour colour;
    std::int64_t level;
    /// Both are 0 for the root.
    std::size_t father;
    std::int64_t rank;
  };

  EnumeratedTree(std::int64_t p, Colour root, std::size_t budget, Placement placement = {});

  std::size_t size() const { return nodes_.size(); }
  /// Nodes are numbered from 1.
  const Node& node(std::size_t number) const { return nodes_.at(number - 1); }
  Path path_to(std::size_t number) const;
  /// The sizes of the levels that the budget holds whole.
  const std::vector<std::size_t>& level_sizes() const { return level_sizes_; }

 private:
  std::vector<Node> nodes_;
  std::vector<std::size_t> level_sizes_;
};

}  // namespace metallic::oracles
