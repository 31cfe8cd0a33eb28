#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "branchless.hpp"
#include "descent.hpp"
#include "metallic/steps/father.hpp"

// Taking the father again and again is quadratic. But every ancestor is a prefix of the code plus 0, 1 or 2,
// so one scan down prepares what one scan up needs to know of each prefix.
namespace metallic {
namespace {

/// What `Descent` knows of a prefix u, a byte each.
struct PrefixNote {
  std::int8_t first_son_digit;
  bool black;
  bool next_black;
};

/// `Descent` in the paper's white tree, where it needs a third of the time: the surplus alone gives the
/// status, and no ancestor is a prefix plus 2.
class WhiteDescent {
 public:
  void append(Digit digit) {
    black_ = digit == first_son_digit();
    surplus_ = steps::white_father_step<Branchless>(surplus_, digit);
  }

  Digit first_son_digit() const { return 2 - surplus_.value; }
  bool is_black() const { return black_; }
  static bool next_is_black() { return false; }

 private:
  Branchless surplus_ = 0;
  bool black_ = false;
};

template <class Scan>
Path ranks_down_to(const Code& node, std::size_t depth, Scan descent) {
  const Digit q = node.system().q();
  const Prefix digits = node.digits();
  // Element i is about the code above place i.
  std::vector<PrefixNote> noted(digits.size());
  const std::span notes(noted);
  for (std::size_t place = digits.size(); place-- > 0;) {
    notes[place] = {static_cast<std::int8_t>(descent.first_son_digit()), descent.is_black(),
                    descent.next_is_black()};
    descent.append(digits[place]);
  }

  Path path(depth);
  Digit excess = 0;
  for (std::size_t place = 0; place < depth; ++place) {
    const PrefixNote note = notes[place];
    const Digit position = digits[place] - note.first_son_digit + 1 + excess;
    const Digit next_sons = q - Digit{note.next_black};
    const Digit under_prefix = Digit{position < 1};
    const Digit under_second = Digit{std::is_same_v<Scan, Descent> && position > next_sons};
    excess = 1 - under_prefix + under_second;
    path[depth - 1 - place] =
        position + (-under_prefix & (q - Digit{note.black})) - (-under_second & next_sons);
  }
  return path;
}

}  // namespace

Path path(const PlacedTree& tree, const Code& node) {
  const std::size_t depth = level(tree, node);
  return tree == PlacedTree{} ? ranks_down_to(node, depth, WhiteDescent())
                              : ranks_down_to(node, depth, Descent(node.system(), tree));
}

Path path(Tree tree, const Code& node) { return path(PlacedTree{tree}, node); }

}  // namespace metallic
