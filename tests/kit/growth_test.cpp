#include <cmath>

#include "metallic/kit/check.hpp"
#include "metallic/reports/render.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

/// The library, on a clock that the test makes up, so that no verdict here depends on the machine.
class Clocked : public kit::FunctionCandidate {
 public:
  using Cost = std::function<double(double digits, std::string_view request)>;

  explicit Clocked(const Cost& cost, const kit::LineFunction& function = answer)
      : FunctionCandidate([this, cost, function](std::string_view line) {
          spent_ += kit::Seconds(
              1e-4 * cost(static_cast<double>(std::count(line.begin(), line.end(), '.') + 1), line));
          return function(line);
        }) {}

  kit::Usage usage() override { return {spent_}; }

 private:
  kit::Seconds spent_{};
};

kit::Report timed(Clocked&& candidate, kit::GrowthBound bound) {
  // A large p has wide digits, and so fewer of them fit a line.
  const kit::Options options{.p_list = cases::PList::parse("1000000000000"), .cases = 10, .growth = bound};
  return {kit::fuzz(candidate, kit::operations_named({"increment"}), options)};
}

TEST(Growth, ALogarithmOrOneJumpIsNoFailure) {
  const kit::Report logarithm =
      timed(Clocked([](double n, auto) { return n * std::log(n + 1); }), kit::GrowthBound::linear);
  EXPECT_TRUE(logarithm.passed()) << logarithm;
  EXPECT_NEAR(logarithm.run.growth.at(0).exponent, 1.1, 0.1);
  const kit::Report jump =
      timed(Clocked([](double n, auto) { return n > 5000 ? 8 * n : n; }), kit::GrowthBound::linear);
  EXPECT_TRUE(jump.passed()) << jump;
}

TEST(Growth, CachesThatOverflowAreNoFailure) {
  const auto cost = [](double n, auto) { return n > 4096 ? n * std::pow(n / 4096, 0.6) : n; };
  EXPECT_TRUE(timed(Clocked(cost), kit::GrowthBound::linear).passed());
}

TEST(Growth, NamesTheOneFamilyThatIsQuadratic) {
  const auto cost = [](double n, std::string_view request) {
    return request.ends_with(".0.0.0.0") ? n * n : n;
  };
  const kit::Report report = timed(Clocked(cost), kit::GrowthBound::linear);
  ASSERT_EQ(report.run.failures.size(), 1) << report;
  EXPECT_EQ(report.run.failures[0].kind, results::FailureKind::slow);
  EXPECT_EQ(report.run.growth.at(0).family, "long borrow");
  EXPECT_NEAR(report.run.growth[0].exponent, 2, 0.1);

  const std::string json = reports::render(report.run, reports::Format::json);
  const results::Run saved = reports::read_run(json, "run");
  EXPECT_EQ(reports::render(saved, reports::Format::json), json);
  EXPECT_TRUE(says(reports::render(saved, reports::Format::html), "<svg"));
  EXPECT_EQ(run_metallic({"replay", "-", "--", program_path(), "eval"}, json).status, 3);
  EXPECT_TRUE(timed(Clocked(cost), kit::GrowthBound::quadratic).passed());
}

TEST(Growth, InBetweenIsUndecided) {
  const kit::Report report =
      timed(Clocked([](double n, auto) { return std::pow(n, 1.4); }), kit::GrowthBound::linear);
  EXPECT_TRUE(report.run.failures.empty());
  EXPECT_TRUE(says(report.run.undecided, "neither clearly linear"));
}

TEST(Growth, SpeedByAWrongReplyOrARefusalIsNoPass) {
  const auto linear = [](double n, auto) { return n; };
  const auto gives_up = [](const char* reply) {
    return [reply](std::string_view line) { return line.size() > 20'000 ? reply : answer(line); };
  };
  const kit::Report wrong = timed(Clocked(linear, gives_up("1")), kit::GrowthBound::linear);
  ASSERT_EQ(wrong.run.failures.size(), 1);
  EXPECT_EQ(wrong.run.failures[0].kind, results::FailureKind::wrong);
  EXPECT_TRUE(says(timed(Clocked(linear, gives_up("error too long")), kit::GrowthBound::linear).run.undecided,
                   "too long"));
}

TEST(Growth, TakesItsBoundOrNone) {
  const Fuzzed found = fuzzed("--growth compare --cases 10 --p 1000000000000", "metallic eval");
  EXPECT_EQ(found.status, 0);
  EXPECT_EQ(found.run.growth.at(0).op, "compare");
  EXPECT_EQ(found.run.growth[0].outcome, "measured");
  EXPECT_EQ(run_shell("metallic fuzz add --growth=cubic -- true").status, 2);
}

}  // namespace
}  // namespace metallic::testing
