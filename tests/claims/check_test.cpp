#include "metallic/claims/check.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>

#include "metallic/error.hpp"
#include "metallic/results/run.hpp"

// The engines, on made-up claims whose truth is known.
namespace metallic::claims {
namespace {

using cases::Case;
using cases::Digits;
using results::ExitStatus;

Claim failing_when(const std::function<bool(const Case&)>& condition) {
  return {.id = "made-up",
          .domain = {cases::code("n")},
          .check =
              [=](const Case& in) {
                return condition(in) ? fails({"this", "that"}) : holds();
              },
          .recorded = Verdict::tested};
}

Options at(const char* p_list) { return {.p_list = cases::PList::parse(p_list)}; }

TEST(Check, TheFirstCounterexampleIsTheSmallest) {
  const auto result =
      check(failing_when([](const Case& in) { return in.p >= 7 && in.digits("n").size() >= 2; }), {});
  ASSERT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.counterexample->p, "7");
  EXPECT_EQ(result.counterexample->inputs, (results::Inputs{{"n", "1.0"}}));
  EXPECT_EQ(result.counterexample->replay, "metallic check made-up --p 7");
  EXPECT_EQ(exit_status(result), ExitStatus::failure);
}

TEST(Check, ShrinksPAsWellAsTheInputs) {
  const auto result =
      check(failing_when([](const Case& in) { return in.p > 70'000 && in.digits("n").size() >= 40; }), {});
  ASSERT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.counterexample->p, "70001");
  std::string power = "1";
  for (int zeros = 0; zeros < 39; ++zeros) power += ".0";
  EXPECT_EQ(result.counterexample->replay, "metallic check made-up --p 70001 --input n=" + power);
}

TEST(Check, ReachesTheTopDigitsOfALargePWithoutLuck) {
  const auto result = check(failing_when([](const Case& in) {
                              return in.digits("n") == Digits{in.p - 4, 0, in.p - 3, 0, in.p - 4};
                            }),
                            at("1000"));
  ASSERT_EQ(result.verdict, Verdict::refuted);
  EXPECT_EQ(result.evidence.size(), 1U);
}

TEST(Check, IgnoresRapidChecksEnvironment) {
  ::setenv("RC_PARAMS", "max_success=0 noshrink=1", 1);
  EXPECT_EQ(check(failing_when([](const Case& in) { return in.digits("n").size() > 50; }), {}).verdict,
            Verdict::refuted);
}

TEST(Check, AnExceptionIsAnErrorInEitherEngine) {
  for (const std::size_t length : {1U, 50U}) {
    Claim claim = failing_when([=](const Case& in) {
      return in.digits("n").size() >= length ? throw std::runtime_error("broken") : false;
    });
    claim.recorded = Verdict::refuted;
    const auto result = check(claim, {});
    EXPECT_EQ(result.verdict, Verdict::error);
    EXPECT_FALSE(result.counterexample);
    EXPECT_EQ(exit_status(result), ExitStatus::undecided);
  }
}

TEST(Check, AFailureThatDoesNotRepeatIsAnError) {
  int calls = 0;
  EXPECT_EQ(check(failing_when([&](const Case&) { return ++calls == 3; }), {}).verdict, Verdict::error);
}

TEST(Check, NoCasesIsNoPass) {
  Claim claim = failing_when({});
  claim.check = [](const Case&) { return not_applicable(); };
  EXPECT_EQ(check(claim, at("5")).verdict, Verdict::unknown);
}

TEST(Check, TheRecordDoesNotDecideTheVerdict) {
  Claim claim = failing_when([](const Case&) { return false; });
  for (const Verdict recorded : {Verdict::refuted, Verdict::proved}) {
    claim.recorded = recorded;
    const auto result = check(claim, at("5"));
    EXPECT_EQ(result.verdict, Verdict::tested);
    EXPECT_EQ(exit_status(result), ExitStatus::failure);
  }
}

TEST(Check, ExpectsOnlyWhatTheChosenPCanShow) {
  Claim claim = failing_when([](const Case& in) { return in.p == 6; });
  claim.p_range.low = 6;
  claim.recorded = Verdict::refuted;
  claim.erratum.fails_for = {6, 6};
  for (const auto& [p_list, verdict] :
       {std::pair{"5", Verdict::skipped}, {"5..7", Verdict::refuted}, {"7", Verdict::tested}}) {
    const auto result = check(claim, at(p_list));
    EXPECT_EQ(result.verdict, verdict);
    EXPECT_EQ(result.expected, verdict);
  }
}

TEST(CheckCase, RunsOneCaseAndRefusesOthers) {
  const Claim claim = failing_when([](const Case& in) { return in.digits("n") == Digits{0, 4}; });
  EXPECT_EQ(check_case(claim, "7", {{"n", "4.0"}}).verdict, Verdict::refuted);
  EXPECT_EQ(check_case(claim, "7", {{"n", "4.1"}}).verdict, Verdict::tested);
  EXPECT_THROW(check_case(claim, "7", {{"n", "4.4"}}), Error);
  EXPECT_THROW(check_case(claim, "7", {{"m", "1"}}), Error);
  EXPECT_THROW(check_case(claim, "7", {}), Error);
}

}  // namespace
}  // namespace metallic::claims
