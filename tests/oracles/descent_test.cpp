#include "metallic/oracles/descent.hpp"

#include <gtest/gtest.h>

#include "metallic/oracles/enumerated_tree.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::oracles {
namespace {

TEST(EnumeratedTree, KeepsToItsBudgetOfNodes) {
  const EnumeratedTree small(5, Colour::white, 40);
  EXPECT_EQ(small.size(), 40U);
  EXPECT_EQ(small.level_sizes(), (std::vector<std::size_t>{1, 3, 8, 21}));
  EXPECT_EQ(EnumeratedTree(1'000'000'000'000'000'000, Colour::black, 40).size(), 40U);
}

void expect_same_tree(std::int64_t p, Colour root, Placement placement, std::size_t nodes) {
  const EnumeratedTree stored(p, root, nodes, placement);
  const Descent counted(p, root, placement);
  for (std::size_t n = 1; n <= stored.size(); ++n) {
    ASSERT_EQ(counted.path_to(n), stored.path_to(n));
    ASSERT_EQ(counted.node_at(stored.path_to(n)), n);
    ASSERT_EQ(counted.father(n), stored.node(n).father);
    ASSERT_EQ(counted.colour(n), stored.node(n).colour);
  }
}

TEST(Descent, AgreesWithTheEnumeratedTreeInEveryPlacement) {
  for (const Colour root : {Colour::white, Colour::black}) {
    expect_same_tree(13, root, {}, 2000);
    for (const std::int64_t p : {5, 6, 7}) {
      for (std::int64_t i = 1; i <= p - 3; ++i) {
        for (std::int64_t j = 1; j <= p - 2; ++j) expect_same_tree(p, root, {i, j}, 700);
      }
    }
  }
}

TEST(Descent, ReachesLevelTenThousand) {
  const Descent tree(7, Colour::white);
  const Path path(10'000, 3);
  EXPECT_EQ(tree.path_to(tree.node_at(path)), path);
}

TEST(Descent, RefusesWhatIsNotInTheTree) {
  const Descent tree(5, Colour::black);
  EXPECT_THROW(tree.path_to(0), std::logic_error);
  EXPECT_THROW(tree.node_at({3}), std::logic_error);
  EXPECT_THROW(Descent(5, Colour::white, {3, 1}), std::logic_error);
}

TEST(Greedy, WritesAndReadsCodes) {
  EXPECT_EQ(greedy_code(7, 100), (Digits{4, 0, 4}));
  EXPECT_EQ(greedy_code(7, 0), Digits{});
  EXPECT_EQ(value_of(7, {4, 3, 4}), 115);
  EXPECT_EQ(value_of(7, {-1, 1}), 4);
}

}  // namespace
}  // namespace metallic::oracles
