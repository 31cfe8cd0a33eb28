// The induction of examples/placements.metallic is put together by hand, so its invariant and what follows
// from it are also held against trees in which every node draws the rank of its black son.
#include <gtest/gtest.h>

#include <random>

#include "metallic/oracles/greedy.hpp"

namespace metallic::oracles {
namespace {

struct DrawnNode {
  std::int64_t father = 0;
  bool black = false;
  std::int64_t last_son = 1;
};

/// Element 0 stands above the root. The first and the last rank, which push the slack to its bounds, come in
/// runs.
std::vector<DrawnNode> drawn_tree(std::int64_t p, bool black_root, std::size_t fathers,
                                  std::mt19937_64& random) {
  std::vector<DrawnNode> nodes{{}, {0, black_root}};
  std::uint64_t habit = 0;
  for (std::size_t n = 1; n <= fathers; ++n) {
    const std::int64_t sons = son_count(p, nodes[n].black ? Colour::black : Colour::white);
    if (random() % 4 == 0) habit = random() % 3;
    const std::int64_t drawn = 1 + static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(sons));
    const std::int64_t black_rank = habit == 0 ? drawn : habit == 1 ? 1 : sons;
    for (std::int64_t rank = 1; rank <= sons; ++rank)
      nodes.push_back({static_cast<std::int64_t>(n), rank == black_rank});
    nodes[n].last_son = std::ssize(nodes) - 1;
  }
  return nodes;
}

struct Shifts {
  std::int64_t signature;
  std::int64_t drop;
  std::int64_t append0;
};

Shifts shifts_of(std::int64_t p, std::int64_t n) {
  Digits digits = greedy_code(p, n);
  const std::int64_t drop = value_of(p, Digits(digits.begin() + 1, digits.end())).convert_to<std::int64_t>();
  digits.insert(digits.begin(), 0);
  return {digits[1], drop, value_of(p, digits).convert_to<std::int64_t>()};
}

void expect_what_survives(std::int64_t p, std::int64_t r, std::mt19937_64& random) {
  constexpr std::int64_t kNodes = 1000;
  const auto nodes = drawn_tree(p, r == 1, kNodes, random);
  std::int64_t blacks = 0;
  for (std::int64_t n = 1; n <= kNodes; ++n) {
    const DrawnNode& node = nodes.data()[n];
    const Shifts code = shifts_of(p, n);
    blacks += node.black ? 1 : 0;
    const std::int64_t slack = blacks - code.drop + 1 - r;
    ASSERT_TRUE(slack >= r && slack <= 2 && (slack > 0 || shifts_of(p, n + 1).signature != 0)) << n;
    ASSERT_EQ(node.last_son, code.append0 + 2 - r - slack) << n;
    ASSERT_TRUE(nodes.data()[n - 1].last_son < code.append0 && code.append0 <= node.last_son + r) << n;
    const std::int64_t least = n > 1 && code.signature >= 3 - 2 * r ? 1 : 0;
    const std::int64_t most = r == 0 && code.signature == 0 ? 0 : 1;
    ASSERT_TRUE(node.father >= code.drop + least && node.father <= code.drop + most) << n;
  }
}

TEST(FreePlacement, DrawnTreesKeepWhatTheInductionSays) {
  std::mt19937_64 random(1);
  for (const std::int64_t p : {5, 6, 7, 12}) {
    for (std::int64_t tree = 0; tree < 40; ++tree) expect_what_survives(p, tree % 2, random);
  }
}

}  // namespace
}  // namespace metallic::oracles
