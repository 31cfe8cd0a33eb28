#include <random>

#include "metallic/arithmetic.hpp"
#include "metallic/kit/gtest.hpp"
#include "metallic/kit/libfuzzer.hpp"
#include "metallic/number.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

const kit::Options few{.cases = 200, .max_length = 60};

TEST(Check, TakesTheLibrarysOwnFunctions) {
  EXPECT_TRUE(kit::passes("add", add, few));
  EXPECT_TRUE(kit::passes("encode", encode, few));
  EXPECT_TRUE(kit::passes(
      "decode", [](const Word& word) { return decode(word); }, few));
  EXPECT_TRUE(kit::passes(
      "compare", [](const Code& a, const Code& b) { return a <=> b; }, few));
  EXPECT_TRUE(kit::passes("complement", complement, few));
  EXPECT_TRUE(kit::passes("status", status, few));
  EXPECT_TRUE(kit::passes("son", son, few));
  EXPECT_TRUE(kit::passes("path", path, few));
  EXPECT_TRUE(kit::passes("neighbour", neighbour, few));
  EXPECT_TRUE(kit::passes("strip-neighbour", strip_neighbour, few));
}

TEST(Check, AFailureShowsTheShrunkRequest) {
  const auto result = kit::passes("add", [](const Code& a, const Code&) { return a; });
  EXPECT_FALSE(result);
  EXPECT_TRUE(says(result.message(), "request:  add 5 0 1\nexpected: 1\nactual:   0\n"));
}

TEST(Check, AnExceptionIsACrash) {
  const kit::Report report =
      kit::check("increment", [](const Code& a) { return increment(increment(decrement(a))); });
  ASSERT_EQ(report.run.failures.size(), 1);
  EXPECT_EQ(report.run.failures[0].kind, results::FailureKind::crash);
  EXPECT_EQ(report.run.failures[0].request, "increment 5 0");
}

TEST(Check, WhatDoesNotFitATypeIsNotCovered) {
  const auto narrow = [](std::uint8_t p, const Digits& a) { return increment(Code(System(p), a)).digits(); };
  const kit::Report report = kit::check("increment", narrow, {.cases = 1000});
  EXPECT_TRUE(report.passed());
  EXPECT_EQ(report.run.cases, 1000);
  EXPECT_TRUE(says(report.run.operations[0].covered, "p near 2^32"));
  EXPECT_TRUE(says(report.run.operations[0].covered, "not covered"));
  EXPECT_FALSE(contains(report.run.operations[0].covered, "to 1000000000000000000"));
}

TEST(Check, DecliningEverythingIsNoPass) {
  EXPECT_FALSE(kit::passes("increment", [](const Code&) { return std::optional<Code>(); }));
}

TEST(Check, RefusesAWrongNumberOfParameters) { EXPECT_THROW(kit::check("add", increment), Error); }

TEST(Check, ACandidateThatSlipsOnceNeverPasses) {
  int calls = 0;
  const auto report =
      kit::check_lines({"level"}, [&](auto line) { return ++calls == 150 ? "77" : answer(line); });
  ASSERT_EQ(report.run.failures.size(), 1);
  EXPECT_TRUE(says(report.run.failures[0].diagnosis, "flaky"));
}

TEST(Check, ASeedGivesTheSameRequests) {
  const auto sent = [](std::uint64_t seed) {
    std::string all;
    kit::check_lines({}, [&](auto line) { return all += line, answer(line); }, {.seed = seed, .cases = 400});
    return all;
  };
  EXPECT_EQ(sent(3), sent(3));
  EXPECT_NE(sent(3), sent(4));
}

TEST(Check, NamesTheFirstDifference) {
  const auto diagnosis = [](const std::string& request, const std::string& reply) {
    kit::FunctionCandidate candidate([&](auto) { return reply; });
    return kit::replay(candidate, {kit::parse_request(request)}, kit::Seconds(1)).failures.at(0).diagnosis;
  };
  EXPECT_TRUE(
      says(diagnosis("add 7 4.0.4 1.3", "4.1.7"), "m_1: expected 2, got 1. The reply has a digit outside"));
  EXPECT_TRUE(
      says(diagnosis("increment 7 4.3", "4.4"), "m_2: expected 1, got 0. The reply holds the forbidden"));
  EXPECT_TRUE(says(diagnosis("decode 7 4.3.4", "105"), "10^1: expected 1, got 0"));
  EXPECT_TRUE(says(diagnosis("path 7 white 4.0.4", "4.1"), "rank 3 of the path: expected 3, got its end"));
  EXPECT_TRUE(says(diagnosis("neighbour 7 4 7:1.1 7", "8:1.2"), "sector differs: expected 1, got 8"));
  for (const char* reply : {"422", "0.4.2.2", "[4.2.2]", "4.2.2 "})
    EXPECT_TRUE(says(diagnosis("add 7 4.0.4 1.3", reply), "spelling"));
}

TEST(Bytes, AnyBytesGiveAValidRequestOrNone) {
  std::mt19937 random(1);
  for (const cases::Operation& operation : cases::operations()) {
    std::uint64_t cases = 0;
    for (std::vector<std::uint8_t> bytes; bytes.size() < 40; bytes.push_back(0)) {
      for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random());
      const kit::Report report = kit::check_bytes(operation, answer, bytes, few);
      EXPECT_TRUE(report.run.failures.empty()) << report;
      cases += report.run.cases;
    }
    EXPECT_GT(cases, 5) << operation.name;
  }
}

TEST(Request, EveryRequestThatIsSentReadsBack) {
  const auto by_reading = [](std::string_view line) {
    const kit::Request request = kit::parse_request(line);
    return request.line == line ? request.expected : "read back as " + request.line;
  };
  EXPECT_TRUE(kit::passes(kit::check_lines({}, by_reading, {.cases = 2000, .max_length = 40})));
}

TEST(Request, ReadsOtherSpellingsAndRefusesBadLines) {
  EXPECT_EQ(kit::parse_request(" FATHER\t07 White [012] # why").line, "father 7 white 1.2");
  for (const char* bad :
       {"ad 7 1 1", "add 7 1", "add 7 4.4 1", "subtract 7 1 2", "son 7 black 1 5", "father 7 white 0",
        "neighbour 7 4 8:1 1", "complement 7 99999999999 1", "from-strip 7 1:99999999:1"})
    EXPECT_THROW(kit::parse_request(bad), Error) << bad;
  EXPECT_THROW(kit::parse_request("encode 5 " + std::string(90'000, '9')), Error);
}

}  // namespace
}  // namespace metallic::testing
