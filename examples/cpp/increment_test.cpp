// The kit in a GoogleTest. Link with metallic::kit and GTest::gtest_main.

#include "increment.hpp"

#include "metallic/arithmetic.hpp"
#include "metallic/kit/gtest.hpp"

namespace kit = metallic::kit;

TEST(Increment, AgreesWithTheOracles) { EXPECT_TRUE(kit::passes("increment", example::increment)); }

TEST(Increment, CanBeWrittenOnCodes) {
  const auto add_one = [](const metallic::Code& a) { return add(a, metallic::Code(a.system(), {1})); };
  EXPECT_TRUE(kit::passes("increment", add_one, {.seed = 7, .cases = 2000}));
}

TEST(Increment, TheBuggyOneIsCaught) {
  const kit::Report report = kit::check("increment", example::buggy_increment, {.cases = 100'000});
  ASSERT_EQ(report.run.failures.size(), 1) << report;
  const kit::Request shrunk = kit::parse_request(report.run.failures[0].request);
  EXPECT_EQ(shrunk.input.p, 5);
  EXPECT_EQ(shrunk.input.digits("a").size(), 256);
}
