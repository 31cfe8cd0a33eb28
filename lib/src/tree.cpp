#include "metallic/tree.hpp"

#include <algorithm>
#include <span>
#include <string>

#include "ends.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/steps/father.hpp"
#include "sons.hpp"
#include "unchecked.hpp"

// The sons of node u+1 follow one another from the code "u, then one more digit" on.
namespace metallic {
namespace {

/// A code, or a code without its last digits.
using Prefix = std::span<const Digit>;

void require_node(const Code& node) {
  if (node.is_zero()) throw Error("0 is not a node: the root is 1");
}

bool is_root(Prefix node) { return node.size() == 1 && node[0] == 1; }

/// Whether the father is one more than the code without its last digit. False for 0.
bool father_is_beyond_prefix(Tree tree, Prefix code) {
  Digit state = 0;
  if (tree == Tree::black) {
    // No digit leads out of `kOtherCode`.
    for (std::size_t place = code.size(); state != steps::kOtherCode && place-- > 0;)
      state = steps::black_father_step(state, code[place]);
    return state == steps::kOtherCode;
  }
  // The step keeps its state at a 1 and forgets it at any other digit, so the lowest other digit decides.
  const auto lowest = std::find_if(code.begin(), code.end(), [](Digit digit) { return digit != 1; });
  return lowest != code.end() && steps::white_father_step(state, *lowest) == 1;
}

/// The last digit of the first son of node u+1.
Digit first_son_digit(Tree tree, Prefix u) {
  if (u.empty()) return 2;
  return (tree == Tree::white ? 2 : 1) - (father_is_beyond_prefix(tree, u) ? 1 : 0);
}

bool is_black(Tree tree, Prefix node) {
  return is_root(node) ? tree == Tree::black : node[0] == first_son_digit(tree, node.subspan(1));
}

/// The largest digit that may follow a code: c if it ends in d c*, else d.
Digit largest_next_digit(const Code& code) {
  const System system = code.system();
  std::size_t place = 0;
  while (code[place] == system.c()) ++place;
  return code[place] == system.d() ? system.c() : system.d();
}

Code with_last_digit(Code code, Digit digit) {
  const System system = code.system();
  Digits digits = Unchecked::release(std::move(code));
  digits.insert(digits.begin(), digit);
  return Unchecked::code(system, std::move(digits));
}

}  // namespace

Status status(Tree tree, const Code& node) {
  require_node(node);
  return is_black(tree, node.digits()) ? Status::black : Status::white;
}

std::size_t level(Tree tree, const Code& node) {
  require_node(node);
  const std::size_t lower = node.size() - 1;
  return node <= right_end(tree, node.system(), lower) ? lower : node.size();
}

Code father(Tree tree, const Code& node) {
  require_node(node);
  Code prefix = roomy_code(node.system(), Prefix(node.digits()).subspan(1));
  return father_is_beyond_prefix(tree, node.digits()) ? increment(std::move(prefix)) : std::move(prefix);
}

std::int64_t son_count(Tree tree, const Code& node) {
  return node.system().q() - (status(tree, node) == Status::black ? 1 : 0);
}

Code son_of_next(Tree tree, Code u, std::int64_t rank) {
  const Digit digit = first_son_digit(tree, u.digits()) + rank - 1;
  const Digit largest = largest_next_digit(u);
  return digit <= largest ? with_last_digit(std::move(u), digit)
                          : with_last_digit(increment(std::move(u)), digit - largest - 1);
}

Code son(Tree tree, const Code& node, std::int64_t rank) {
  const std::int64_t sons = son_count(tree, node);
  if (rank < 1 || rank > sons) {
    throw Error("rank " + std::to_string(rank) + " is out of range: this node has sons 1 to " +
                std::to_string(sons));
  }
  return son_of_next(tree, decrement(roomy_copy(node)), rank);
}

std::int64_t son_rank(Tree tree, const Code& node) {
  require_node(node);
  if (is_root(node.digits())) return 0;
  const Prefix prefix = Prefix(node.digits()).subspan(1);
  const std::int64_t rank = node[0] - first_son_digit(tree, prefix) + 1;
  // Before the first son of the next node come the last sons of the prefix itself.
  return rank >= 1 ? rank : rank + node.system().q() - (is_black(tree, prefix) ? 1 : 0);
}

Code leftmost(Tree tree, System system, std::size_t level) {
  require_within_limit("level", level);
  return increment(level == 0 ? Code(system) : right_end(tree, system, level - 1));
}

Code rightmost(Tree tree, System system, std::size_t level) {
  require_within_limit("level", level);
  return right_end(tree, system, level);
}

}  // namespace metallic
