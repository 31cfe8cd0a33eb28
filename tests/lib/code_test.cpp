#include "metallic/code.hpp"

#include <gtest/gtest.h>

#include "metallic/arithmetic.hpp"
#include "metallic/error.hpp"
#include "metallic/number.hpp"

namespace metallic {
namespace {

TEST(Code, CannotBeInvalid) {
  const System seven(7);
  EXPECT_THROW(Code(seven, {5}), Error);
  EXPECT_THROW(Code(seven, {-1}), Error);
  EXPECT_THROW(Code(seven, {4, 4}), Error);
  EXPECT_THROW(Code(seven, {4, 3, 3, 4}), Error);
  EXPECT_EQ(Code(seven, {4, 3, 2, 4, 0, 0}).size(), 4U);
  EXPECT_THROW(encode(seven, -1), Error);
}

TEST(Code, DifferentSystemsDoNotMix) {
  const Code a(System(5), {1});
  const Code b(System(6), {1});
  EXPECT_THROW(add(a, b), Error);
  EXPECT_THROW(subtract(a, b), Error);
  EXPECT_THROW(compare(a, b), Error);
  EXPECT_THROW(static_cast<void>(a == b), Error);
}

TEST(Sequences, AreFibonacciNumbersAtFive) {
  EXPECT_EQ(white_level_size(System(5), 4), 55);
  EXPECT_EQ(black_level_size(System(5), 4), 34);
  EXPECT_EQ(white_tree_size(System(5), 4), 88);
  EXPECT_EQ(black_level_size(System(5), 0), 1);
}

}  // namespace
}  // namespace metallic
