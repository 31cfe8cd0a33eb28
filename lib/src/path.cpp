#include <cstdint>
#include <vector>

#include "descent.hpp"
#include "sons.hpp"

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

}  // namespace

Path path(PlacedTree tree, const Code& node) {
  require_node(tree, node);
  const Digit q = node.system().q();
  // Element i is about the code above place i.
  std::vector<PrefixNote> notes(node.size());
  Descent descent(node.system(), tree);
  for (std::size_t place = notes.size(); place-- > 0;) {
    notes[place] = {static_cast<std::int8_t>(descent.first_son_digit()), descent.is_black(),
                    descent.next_is_black()};
    descent.append(node.digits()[place]);
  }

  Path path(level(tree, node));
  Digit excess = 0;
  for (std::size_t place = 0; place < path.size(); ++place) {
    const PrefixNote note = notes[place];
    const Digit position = node.digits()[place] + excess - note.first_son_digit + 1;
    const Digit next_sons = q - Digit{note.next_black};
    const Digit under_prefix = Digit{position < 1};
    const Digit under_second = Digit{position > next_sons};
    excess = 1 - under_prefix + under_second;
    path[path.size() - 1 - place] =
        position + (-under_prefix & (q - Digit{note.black})) - (-under_second & next_sons);
  }
  return path;
}

Path path(Tree tree, const Code& node) { return path(PlacedTree{tree}, node); }

}  // namespace metallic
