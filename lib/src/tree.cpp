#include "metallic/tree.hpp"

#include <algorithm>
#include <string>

#include "descent.hpp"
#include "ends.hpp"
#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/steps/father.hpp"
#include "sons.hpp"
#include "unchecked.hpp"

// The sons of node u+1 follow one another from the code "u, then one more digit" on. `Descent` finds that
// digit in any tree, by reading all of u. Where the black son comes first, a few digits usually tell it.
namespace metallic {
namespace {

bool has_black_son_first(const PlacedTree& tree) { return tree.placement == Placement{}; }

void require_node(const PlacedTree& tree, const Code& node) {
  if (!has_black_son_first(tree)) require_placement(node.system(), tree.placement);
  if (node.is_zero()) throw Error("0 is not a node: the root is 1");
}

bool is_root(Prefix node) { return node.size() == 1 && node[0] == 1; }

/// Whether the father is one more than the code without its last digit, where the black son comes first.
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
Digit first_son_digit(System system, const PlacedTree& tree, Prefix u) {
  if (!has_black_son_first(tree)) return Descent(system, tree, u).first_son_digit();
  if (u.empty()) return 2;
  return (tree.root == Tree::white ? 2 : 1) - (father_is_beyond_prefix(tree.root, u) ? 1 : 0);
}

bool is_black(System system, const PlacedTree& tree, Prefix node) {
  if (!has_black_son_first(tree)) return Descent(system, tree, node).is_black();
  return is_root(node) ? tree.root == Tree::black : node[0] == first_son_digit(system, tree, node.subspan(1));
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

Status status(const PlacedTree& tree, const Code& node) {
  require_node(tree, node);
  return is_black(node.system(), tree, node.digits()) ? Status::black : Status::white;
}

std::size_t level(const PlacedTree& tree, const Code& node) {
  require_node(tree, node);
  // The level below the number of digits ends with 1...1, or with 10...0 under a black root.
  const Digit filler = tree.root == Tree::white ? 1 : 0;
  const Digits& digits = node.digits();
  const auto other =
      std::find_if(digits.rbegin() + 1, digits.rend(), [&](Digit digit) { return digit != filler; });
  const bool past_the_end = digits.back() > 1 || (other != digits.rend() && *other > filler);
  return past_the_end ? node.size() : node.size() - 1;
}

Code father(const PlacedTree& tree, const Code& node) {
  require_node(tree, node);
  Code prefix = roomy_code(node.system(), Prefix(node.digits()).subspan(1));
  const bool beyond = has_black_son_first(tree)
                          ? father_is_beyond_prefix(tree.root, node.digits())
                          : node[0] >= first_son_digit(node.system(), tree, prefix.digits());
  return beyond ? increment(std::move(prefix)) : std::move(prefix);
}

std::int64_t son_count(const PlacedTree& tree, const Code& node) {
  return node.system().q() - (status(tree, node) == Status::black ? 1 : 0);
}

Code son_of_next(const PlacedTree& tree, Code u, std::int64_t rank) {
  const Digit digit = first_son_digit(u.system(), tree, u.digits()) + rank - 1;
  const Digit largest = largest_next_digit(u);
  return digit <= largest ? with_last_digit(std::move(u), digit)
                          : with_last_digit(increment(std::move(u)), digit - largest - 1);
}

Code son(const PlacedTree& tree, const Code& node, std::int64_t rank) {
  const std::int64_t sons = son_count(tree, node);
  if (rank < 1 || rank > sons) {
    throw Error("rank " + std::to_string(rank) + " is out of range: this node has sons 1 to " +
                std::to_string(sons));
  }
  return son_of_next(tree, decrement(roomy_copy(node)), rank);
}

std::int64_t son_rank(const PlacedTree& tree, const Code& node) {
  require_node(tree, node);
  if (is_root(node.digits())) return 0;
  const System system = node.system();
  const Prefix prefix = Prefix(node.digits()).subspan(1);
  const std::int64_t rank = node[0] - first_son_digit(system, tree, prefix) + 1;
  // Before the first son of the next node come the last sons of the prefix itself.
  return rank >= 1 ? rank : rank + system.q() - (is_black(system, tree, prefix) ? 1 : 0);
}

Status status(Tree tree, const Code& node) { return status(PlacedTree{tree}, node); }
std::size_t level(Tree tree, const Code& node) { return level(PlacedTree{tree}, node); }
Code father(Tree tree, const Code& node) { return father(PlacedTree{tree}, node); }
std::int64_t son_count(Tree tree, const Code& node) { return son_count(PlacedTree{tree}, node); }
Code son(Tree tree, const Code& node, std::int64_t rank) { return son(PlacedTree{tree}, node, rank); }
std::int64_t son_rank(Tree tree, const Code& node) { return son_rank(PlacedTree{tree}, node); }

Code leftmost(Tree tree, System system, std::size_t level) {
  require_within_limit("level", level);
  return increment(level == 0 ? Code(system) : right_end(tree, system, level - 1));
}

Code rightmost(Tree tree, System system, std::size_t level) {
  require_within_limit("level", level);
  return right_end(tree, system, level);
}

}  // namespace metallic
