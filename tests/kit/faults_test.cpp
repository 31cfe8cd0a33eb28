#include "mock/faults.hpp"

#include <gtest/gtest.h>

#include "metallic/kit/check.hpp"

namespace metallic::testing {
namespace {

struct Planted {
  std::string fault;
  std::string operation;
  /// Of the shrunk request.
  std::int64_t p;
  std::size_t most_digits;
};

void PrintTo(const Planted& planted, std::ostream* out) { *out << planted.fault; }

class PlantedFault : public ::testing::TestWithParam<Planted> {};

TEST_P(PlantedFault, IsFoundAndShrunk) {
  const Planted& planted = GetParam();
  const Condition condition = faults().at(planted.fault);
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    const kit::Report report = kit::check_lines(
        {planted.operation}, [&](auto line) { return reply_with_fault(condition, line); }, {.seed = seed});
    ASSERT_EQ(report.run.failures.size(), 1) << report;
    const results::FuzzFailure& failure = report.run.failures[0];
    EXPECT_EQ(failure.kind, results::FailureKind::wrong);
    EXPECT_EQ(failure.expected, answer(failure.request));
    EXPECT_EQ(failure.actual, spoilt(failure.expected));
    const kit::Request shrunk = kit::parse_request(failure.request);
    EXPECT_LE(shrunk.input.p, planted.p) << report;
    std::size_t digits = 0;
    for (const cases::Value& value : shrunk.input.values) digits += value.digits.size();
    EXPECT_LE(digits, planted.most_digits) << report;
  }
}

INSTANTIATE_TEST_SUITE_P(Kit, PlantedFault,
                         ::testing::ValuesIn(std::vector<Planted>{
                             {"run-of-0", "father", 5, 31},
                             {"run-of-c", "add", 5, 30},
                             {"run-of-2", "subtract", 8, 30},
                             {"run-of-d", "normalize", 5, 30},
                             {"carry-increment", "increment", 5, 20},
                             {"carry-add", "add", 7, 42},
                             {"p-above-2^8", "compare", 257, 0},
                             {"p-above-2^32", "complement", 4294967297, 0},
                             {"above-2^64", "decode", System::kLargestP, 48},
                             {"border", "strip-neighbour", 5, 1},
                             {"deep-border", "neighbour", 5, 50},
                             {"black-tree", "path", 5, 9},
                             {"last-rank", "son", 101, 1},
                             {"one-side", "neighbour", 9, 5}}));

}  // namespace
}  // namespace metallic::testing
