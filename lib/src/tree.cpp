#include "metallic/tree.hpp"

#include <algorithm>
#include <string>

#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/steps/father.hpp"
#include "unchecked.hpp"

// The sons of node u+1 follow one another from the code "u, then one more digit" on.
namespace metallic {
namespace {

void require_node(const Code& node) {
  if (node.is_zero()) throw Error("0 is not a node: the root is 1");
}

bool is_root(const Code& node) { return node.size() == 1 && node[0] == 1; }

Code without_last_digit(const Code& code) {
  return Unchecked::code(code.system(), Digits(code.digits().begin() + 1, code.digits().end()));
}

template <class Step>
Digit scan_down(const Code& code, Step step) {
  Digit state = 0;
  for (std::size_t place = code.size(); place-- > 0;) state = step(state, code.digits()[place]);
  return state;
}

/// Whether the father is one more than the code without its last digit. False for 0.
bool father_is_beyond_prefix(Tree tree, const Code& code) {
  return tree == Tree::white ? scan_down(code, steps::white_father_step<Digit>) == 1
                             : scan_down(code, steps::black_father_step<Digit>) == steps::kOtherCode;
}

/// The last digit of the first son of node u+1.
Digit first_son_digit(Tree tree, const Code& u) {
  if (u.is_zero()) return 2;
  return (tree == Tree::white ? 2 : 1) - (father_is_beyond_prefix(tree, u) ? 1 : 0);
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
  const bool black =
      is_root(node) ? tree == Tree::black : node[0] == first_son_digit(tree, without_last_digit(node));
  return black ? Status::black : Status::white;
}

std::size_t level(Tree tree, const Code& node) {
  require_node(node);
  const std::size_t lower = node.size() - 1;
  return node <= rightmost(tree, node.system(), lower) ? lower : node.size();
}

Code father(Tree tree, const Code& node) {
  require_node(node);
  Code prefix = without_last_digit(node);
  return father_is_beyond_prefix(tree, node) ? increment(std::move(prefix)) : std::move(prefix);
}

std::int64_t son_count(Tree tree, const Code& node) {
  return node.system().q() - (status(tree, node) == Status::black ? 1 : 0);
}

Code son(Tree tree, const Code& node, std::int64_t rank) {
  const std::int64_t sons = son_count(tree, node);
  if (rank < 1 || rank > sons) {
    throw Error("rank " + std::to_string(rank) + " is out of range: this node has sons 1 to " +
                std::to_string(sons));
  }
  Code before = decrement(node);
  const Digit digit = first_son_digit(tree, before) + rank - 1;
  const Digit largest = largest_next_digit(before);
  return digit <= largest ? with_last_digit(std::move(before), digit)
                          : with_last_digit(node, digit - largest - 1);
}

std::int64_t son_rank(Tree tree, const Code& node) {
  require_node(node);
  if (is_root(node)) return 0;
  const Code before = decrement(father(tree, node));
  const Digit wrapped = father_is_beyond_prefix(tree, node) ? 0 : largest_next_digit(before) + 1;
  return node[0] + wrapped - first_son_digit(tree, before) + 1;
}

Code leftmost(Tree tree, System system, std::size_t level) {
  return increment(level == 0 ? Code(system) : rightmost(tree, system, level - 1));
}

Code rightmost(Tree tree, System system, std::size_t level) {
  return tree == Tree::white ? ones(system, level + 1) : place_value(system, level);
}

}  // namespace metallic
