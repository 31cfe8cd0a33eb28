#include "metallic/oracles/enumerated_tree.hpp"

#include <algorithm>

namespace metallic::oracles {

EnumeratedTree::EnumeratedTree(std::int64_t p, Colour root, std::size_t budget, Placement placement)
    : nodes_{{root, 0, 0, 0}} {
  std::size_t level_start = 1;
  for (std::size_t number = 1;; ++number) {
    if (number == level_start) {
      level_sizes_.push_back(size() + 1 - level_start);
      level_start = size() + 1;
    }
    const Node father = node(number);
    for (std::int64_t rank = 1; rank <= son_count(p, father.colour); ++rank) {
      if (size() >= budget) return;
      nodes_.push_back({placement.son_colour(father.colour, rank), father.level + 1, number, rank});
    }
  }
}

Path EnumeratedTree::path_to(std::size_t number) const {
  Path path;
  for (; number != 1; number = node(number).father) path.push_back(node(number).rank);
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace metallic::oracles
