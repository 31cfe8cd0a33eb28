#include <gtest/gtest.h>

#include <set>

#include "metallic/claims/catalogue.hpp"
#include "metallic/claims/check.hpp"
#include "metallic/claims/text.hpp"
#include "metallic/io/files.hpp"
#include "support/program.hpp"

// A bug that needs one p or one digit, in each algorithm of the paper that is proved. The large numbers are
// products, so that no literal of the text gives them away and only the proof can find them.
namespace metallic::claims {
namespace {

struct Plant {
  std::string id;
  std::string file;
  /// The bug goes after this statement.
  std::string statement;
  /// A digit that is in reach there, and what to do wrong.
  std::string digit;
  std::string harm;
};

const std::vector<Plant> kPlants{
    {"algorithm-1/repaired", "carrying", "s(i) := a(i) + b(i);", "a(i)", "s(i) := 1;"},
    {"algorithm-2", "counting", "if a(i) != b(i) then", "a(i)", "exit;"},
    {"algorithm-3/repaired", "carrying", "r(i) := a(i) - b(i);", "b(i)", "r(i) := 0;"},
    {"algorithm-4/repaired", "carrying", "if a(i) < c then warning := false; end if;\n      i := i + 1;",
     "a(i)", "a(i) := 0;"},
    {"algorithm-5", "counting", "a := n;", "a(1)", "a(1) := 0;"},
    {"algorithm-6", "counting", "a(i) := a(i) - 1;", "a(i + 1)", "a(i + 1) := 0;"},
    {"algorithm-7/other-codes", "counting", "k := top(n);", "n(k)", "return;"},
    {"algorithm-7/repaired", "counting", "k := top(n);", "n(k)", "return;"}};

results::ClaimResult checked_with(const Plant& plant, const std::string& trigger) {
  std::string text = io::read_text_file(
      testing::source_path("properties/paper/text/algorithms_" + plant.file + ".metallic"));
  // This one takes its text from the printed algorithm.
  const std::string home = plant.id == "algorithm-7/other-codes" ? "algorithm-7 " : plant.id;
  const std::size_t at = text.find(plant.statement, text.find("algorithm " + home));
  text.insert(at + plant.statement.size(), " if " + trigger + " then " + plant.harm + " end if;");
  const Claims claims = claims_of(language::parse_file(text, "planted"), Author::paper);
  Claim claim = *find_claim(plant.id, claims);
  claim.case_scale = 0.05;
  return check(claim, {});
}

class Planted : public ::testing::TestWithParam<std::size_t> {};

TEST_P(Planted, ABugOfOneDigitOrOnePIsRefuted) {
  const Plant& plant = kPlants[GetParam()];
  const results::ClaimResult digit = checked_with(plant, plant.digit + " = 6 * 7 * (10 * 10 + 1)");
  ASSERT_EQ(digit.verdict, Verdict::refuted) << plant.id << ": " << digit.message << digit.claim.why_tested;
  EXPECT_GE(std::stoll(digit.counterexample->p), 4245);
  const results::ClaimResult p =
      checked_with(plant, "p = 11 * 11 * 11 * 11 * 11 and " + plant.digit + " = 1");
  ASSERT_EQ(p.verdict, Verdict::refuted) << plant.id << ": " << p.message << p.claim.why_tested;
  EXPECT_EQ(p.counterexample->p, "161051");
}

INSTANTIATE_TEST_SUITE_P(Paper, Planted, ::testing::Range(std::size_t{0}, kPlants.size()));

TEST(Plants, CoverEveryProvedAlgorithm) {
  std::set<std::string> planted;
  std::set<std::string> proved;
  for (const Plant& plant : kPlants) planted.insert(plant.id);
  for (const Claim& claim : catalogue()) {
    if (claim.text && declaration_of(claim).algorithm && claim.recorded == Verdict::proved)
      proved.insert(claim.id);
  }
  EXPECT_EQ(planted, proved);
}

}  // namespace
}  // namespace metallic::claims
