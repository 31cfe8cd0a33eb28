#include "metallic/placement.hpp"

#include <gtest/gtest.h>

#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/oracles/enumerated_tree.hpp"
#include "metallic/text.hpp"

namespace metallic {
namespace {

void expect_enumerated_tree(System system, PlacedTree tree) {
  using oracles::Colour;
  const oracles::EnumeratedTree stored(system.p(), tree.root == Tree::black ? Colour::black : Colour::white,
                                       1500, {tree.placement.under_black, tree.placement.under_white});
  SCOPED_TRACE(to_string(tree) + " at p = " + std::to_string(system.p()));
  std::vector<Code> codes{Code(system)};
  for (std::size_t n = 1; n <= stored.size(); ++n) {
    const Code& code = codes.emplace_back(increment(codes.back()));
    const auto& node = stored.node(n);
    ASSERT_EQ(status(tree, code) == Status::black, node.colour == Colour::black) << n;
    ASSERT_EQ(son_count(tree, code), oracles::son_count(system.p(), node.colour)) << n;
    ASSERT_EQ(level(tree, code), static_cast<std::size_t>(node.level)) << n;
    ASSERT_EQ(father(tree, code), codes[node.father]) << n;
    ASSERT_EQ(son_rank(tree, code), node.rank) << n;
    ASSERT_EQ(path(tree, code), stored.path_to(n)) << n;
    ASSERT_TRUE(n == 1 || son(tree, codes[node.father], node.rank) == code) << n;
  }
}

TEST(Placement, EveryTreeIsTheEnumeratedOne) {
  for (const std::int64_t p : {5, 6, 7, 9}) {
    for (std::int64_t i = 1; i <= p - 3; ++i) {
      for (std::int64_t j = 1; j <= p - 2; ++j) {
        for (const Tree root : {Tree::white, Tree::black}) expect_enumerated_tree(System(p), {root, {i, j}});
      }
    }
  }
}

TEST(Placement, IsSpeltWithItsRanksUnlessTheBlackSonComesFirst) {
  EXPECT_EQ(to_string(parse_placed_tree(System(7), "Black:04:5")), "black:4:5");
  EXPECT_EQ(to_string(parse_placed_tree(System(7), "white:1:1")), "white");
}

TEST(Placement, MustFitThePOfTheNode) {
  const Code root(System(5), {1});
  EXPECT_THROW(status({Tree::white, {3, 1}}, root), Error);
  EXPECT_THROW(level({Tree::white, {1, 4}}, root), Error);
  EXPECT_THROW(path({Tree::black, {0, 1}}, root), Error);
}

}  // namespace
}  // namespace metallic
