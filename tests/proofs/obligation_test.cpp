#include "metallic/proofs/obligation.hpp"

#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::proofs {
namespace {

using metallic::testing::contains;

TEST(Obligation, ProvesANonlinearGoal) {
  const Term x = variable("x");
  const Term y = variable("y");
  EXPECT_EQ(discharge({"", {x >= 1, y >= 0}, x * y >= y, x * y > y}).result, Result::proved);
}

TEST(Obligation, GivesTheModelOfAFalseGoal) {
  const Term x = variable("x");
  const Discharge outcome = discharge({"", {between(-3, x, 2)}, x * x < 9});
  EXPECT_EQ(outcome.result, Result::refuted);
  EXPECT_EQ(outcome.message, "it fails at x = -3");
}

TEST(Obligation, RejectsVacuousHypotheses) {
  const Term x = variable("x");
  const Discharge outcome = discharge({"", {x > 0, x < 0}, x == 7});
  EXPECT_EQ(outcome.result, Result::error);
  EXPECT_TRUE(contains(outcome.message, "nothing satisfies"));
}

TEST(Obligation, RejectsATwinThatHolds) {
  const Term x = variable("x");
  EXPECT_EQ(discharge({"", {x > 1}, x > 0, x >= 0}).result, Result::error);
}

TEST(Obligation, TheWatchdogEndsAHangingQuery) {
  // The least solution has 16 digits.
  const auto cube = [](const char* name) { return variable(name) * variable(name) * variable(name); };
  const Discharge outcome =
      discharge({"", {}, cube("x") + cube("y") + cube("z") != 33}, std::chrono::milliseconds(100));
  EXPECT_EQ(outcome.result, Result::unknown);
  EXPECT_TRUE(contains(outcome.message, "time limit")) << outcome.message;
}

TEST(Obligation, SharedTermsKeepTheScriptShort) {
  Term term = variable("x") + -5;
  for (int i = 0; i < 60; ++i) term = term + term;
  const std::string script = to_smtlib({"", {}, term == 0});
  EXPECT_LT(script.size(), 10'000U);
  EXPECT_TRUE(contains(script, "(- 5)"));
}

}  // namespace
}  // namespace metallic::proofs
