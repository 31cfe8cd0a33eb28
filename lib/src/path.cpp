#include <algorithm>

#include "ends.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/steps/father.hpp"
#include "metallic/tree.hpp"

// Taking the father again and again is quadratic. But every ancestor is a prefix of the code or one
// more than a prefix, so one scan down prepares what one scan up needs to know of each prefix.
namespace metallic {
namespace {

Path white_path(const Code& node) {
  // Element i: the last digit of the first son of node u+1, where u is the code above place i.
  std::vector<std::int8_t> first_son_digit(node.size() + 1, 2);
  Digit beyond = 0;
  for (std::size_t place = node.size(); place-- > 1;) {
    beyond = steps::white_father_step(beyond, node[place]);
    first_son_digit[place - 1] = static_cast<std::int8_t>(2 - beyond);
  }

  Path path;
  path.reserve(node.size());
  Digit excess = 0;
  for (std::size_t place = 0; place < node.size(); ++place) {
    const Digit after_first_son = node[place] + excess - first_son_digit[place];
    excess = after_first_son >= 0 ? 1 : 0;
    if (excess == 1) {
      path.push_back(after_first_son + 1);
    } else if (place + 1 < node.size()) {
      // The father is the prefix itself, and the node is one of its last sons.
      const bool black_father = node[place + 1] == first_son_digit[place + 1];
      path.push_back(node.system().q() - (black_father ? 1 : 0) + after_first_son + 1);
    }
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace

Path path(Tree tree, const Code& node) {
  const std::size_t depth = level(tree, node);
  if (tree == Tree::white || depth < 2) return white_path(node);
  // The black tree is the white one without the root's last son, whose subtree has M_(depth-2) nodes
  // on the levels above this node.
  return white_path(add(node, all_ones(node.system(), depth - 1)));
}

}  // namespace metallic
