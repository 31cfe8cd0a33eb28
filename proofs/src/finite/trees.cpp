#include "finite/trees.hpp"

#include <stdexcept>

#include "finite/explore.hpp"

// The trees, straight from their rules. Let B(n) count the black nodes up to n. A black node has q-1 sons and
// a white one q, so last_son(n) = 1 + q n - B(n), which is append0(n) + 1 - (B(n) - drop(n)). That surplus
// and the colours of the nodes near n so place their sons near append0(n), where each code that extends n
// lies. And as each node has one black son, B of a son is known from its father and its rank.
namespace metallic::proofs::finite {
namespace {

enum Colour : std::int32_t { kWhite, kBlack, kNoNode };

constexpr int kSide = 4;
// A key is the colours of n - kSide .. n + kSide, then these.
constexpr std::size_t kSurplus = 2 * kSide + 1;
constexpr std::size_t kFatherOffset = kSurplus + 1;

class Neighbourhoods {
 public:
  explicit Neighbourhoods(const Tree& tree) : tree_(tree), root_(tree.black_root ? kBlack : kWhite) {}

  Key of_zero() const {
    Key key(kSide + 1, kNoNode);
    key.push_back(root_);
    for (std::size_t father = kSide + 1; key.size() < kSurplus; ++father) {
      for (int rank = 1; rank <= sons(key[father]) && key.size() < kSurplus; ++rank)
        key.push_back(rank == black_rank(key[father]) ? kBlack : kWhite);
    }
    key.insert(key.end(), {0, 0});
    return key;
  }

  Key after(const Key& key, int digit) const {
    Key next;
    for (int offset = -kSide; offset <= kSide; ++offset) next.push_back(son_at(key, digit + offset).colour);
    const Son son = son_at(key, digit);
    const int root_count = tree_.black_root ? 1 : 0;
    if (son.colour == kNoNode) {
      next.insert(next.end(), {0, 0});
    } else {
      next.insert(next.end(), {root_count + son.father - (son.is_before_black ? 1 : 0), son.father});
    }
    return next;
  }

  int fact(KeyView key, NodeFact fact) const {
    if (key[kSide] == kNoNode) return kUndefined;
    if (fact == NodeFact::is_black) return key[kSide] == kBlack ? 1 : 0;
    if (fact == NodeFact::father_offset) return key[kFatherOffset];
    return 1 - key[kSurplus] - (fact == NodeFact::first_son_offset ? sons(key[kSide]) - 1 : 0);
  }

 private:
  struct Son {
    std::int32_t colour;
    /// Counted from n.
    int father;
    bool is_before_black;
  };

  int sons(std::int32_t colour) const { return static_cast<int>(tree_.q) - (colour == kBlack ? 1 : 0); }
  int black_rank(std::int32_t colour) const {
    return colour == kBlack ? tree_.rank_under_black : tree_.rank_under_white;
  }

  /// The node append0(n) + offset. The root counts as the last son of 0.
  Son son_at(const Key& key, int offset) const {
    const auto colour = [&](int father) {
      if (std::abs(father) > kSide)
        throw std::logic_error("a father lies outside the nodes that are followed");
      const int at = kSide + father;
      return key[static_cast<std::size_t>(at)];
    };
    int father = 0;
    int last = 1 - key[kSurplus];
    while (last < offset) last += sons(colour(++father));
    while (colour(father) != kNoNode && last - sons(colour(father)) >= offset) last -= sons(colour(father--));
    if (colour(father) == kNoNode)
      return {offset == last && colour(father + 1) != kNoNode ? root_ : kNoNode, father, false};
    const int rank = sons(colour(father)) - (last - offset);
    return {rank == black_rank(colour(father)) ? kBlack : kWhite, father, rank < black_rank(colour(father))};
  }

  Tree tree_;
  Colour root_;
};

}  // namespace

Machine node_fact(const Tree& tree, NodeFact fact, Track track) {
  const Neighbourhoods near(tree);
  return minimized(explored(
      tree.q, {track}, near.of_zero(),
      [&](std::size_t, std::int32_t digit, Key& key) { key = near.after(key, digit); },
      [&](KeyView key) { return near.fact(key, fact); }));
}

// A level ends at 1 1* under a white root and at 1 0* under a black one. So the level of a node is its
// length, plus 1 if it lies past the end of that length.
Machine same_level(const Tree& tree, Track a, Track b) {
  constexpr std::int32_t kNotBegun = 2;
  const std::int32_t filling = tree.black_root ? 0 : 1;
  // For each track the sign against that end, then the difference in length as far as it matters.
  const auto step = [&](std::size_t layer, std::int32_t digit, Key& key) {
    std::int32_t& sign = key[layer];
    if (sign == 0) sign = std::clamp(digit - filling, -1, 1);
    if (sign == kNotBegun && digit > 0) sign = digit > 1 ? 1 : 0;
    if (layer == 1)
      key[2] = std::clamp(key[2] + (key[0] != kNotBegun ? 1 : 0) - (key[1] != kNotBegun ? 1 : 0), -2, 2);
  };
  return explored(tree.q, {std::min(a, b), std::max(a, b)}, {kNotBegun, kNotBegun, 0}, step, [](KeyView key) {
    return static_cast<int>(key[0] != kNotBegun && key[1] != kNotBegun &&
                            key[2] + (key[0] > 0 ? 1 : 0) == (key[1] > 0 ? 1 : 0));
  });
}

}  // namespace metallic::proofs::finite
