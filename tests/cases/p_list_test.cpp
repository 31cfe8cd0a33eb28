#include "metallic/cases/p_list.hpp"

#include <gtest/gtest.h>

#include "metallic/error.hpp"

namespace metallic::cases {
namespace {

TEST(PList, IsSortedAndHoldsEachPOnce) {
  const PList list = PList::parse("1000, 6..8,07 ,5");
  EXPECT_EQ(list.listed, (std::vector<std::int64_t>{5, 6, 7, 8, 1000}));
  EXPECT_FALSE(list.samples());
  EXPECT_FALSE(list.contains(9));
}

TEST(PList, TakesADashForARange) {
  for (const char* range : {"5-7", "5 - 7", "5\u20137"})
    EXPECT_EQ(PList::parse(range).listed, (std::vector<std::int64_t>{5, 6, 7})) << range;
}

TEST(PList, RefusesBadAndEndlessLists) {
  for (const char* bad : {"", "4", "5,", "7..6", "5..", "5...7", "-5", "5-", "7-6", "5-6-7", "x",
                          "1000000000000000001", "5..1000000000000"})
    EXPECT_THROW(PList::parse(bad), Error) << bad;
  EXPECT_EQ(PList::parse("5..10004").listed.size(), kMaxListedP);
}

TEST(PList, NarrowsBothItsListAndItsSamples) {
  const PList part = PList::standard().within({15, 100});
  EXPECT_EQ(part.listed, (std::vector<std::int64_t>{15, 16}));
  EXPECT_TRUE(part.contains(100));
  EXPECT_FALSE(part.contains(14) || part.contains(101));
}

}  // namespace
}  // namespace metallic::cases
