#include "metallic/proofs/library.hpp"

#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::proofs {
namespace {

using metallic::testing::contains;

Lemma true_lemma(const std::string& name, const std::vector<std::string>& uses = {}) {
  const Term x = variable("x");
  return {.name = name, .uses = uses, .obligations = {{"step", {x > 0}, x + 1 > 1, x > 1}}};
}

/// Adds one to the last digit, and never carries.
Lemma about_bumping(const Fact& fact, int highest_state = 1, int next_state = 0) {
  const Scan scan{.name = "bumps",
                  .arguments = 2,
                  .registers = {rising(0, highest_state)},
                  .below = [](const Terms& state) { return state[0] == 1; },
                  .step =
                      [=](const Place& at) {
                        return Step{{next_state}, at.digit[1] == at.digit[0] + at.state[0]};
                      }};
  return {.name = "bump", .scans = {scan}, .facts = {fact}, .foundation = true};
}

Support proved_alone(const Lemma& lemma) { return Library({lemma}).prove({lemma.name}); }

TEST(Library, ListsWhatALemmaRestsOn) {
  const Support support =
      Library({true_lemma("a", {"b"}), true_lemma("b", {"c"}), true_lemma("c"), true_lemma("d")})
          .prove({"a"});
  EXPECT_EQ(support.result, Result::proved);
  EXPECT_EQ(support.lemmas, (std::set<std::string>{"a", "b", "c"}));
  EXPECT_EQ(support.parts, 3U);
}

TEST(Library, ALemmaFallsWithThoseItUses) {
  const Lemma wrong{.name = "wrong", .obligations = {{"step", {}, variable("x") > 0}}};
  const Support support = Library({true_lemma("a", {"wrong"}), wrong}).prove({"a"});
  EXPECT_EQ(support.result, Result::refuted);
  EXPECT_TRUE(contains(support.message, "lemma wrong: obligation step"));
}

TEST(Library, RejectsCirclesUnknownNamesAndMissingTwins) {
  EXPECT_EQ(Library({true_lemma("a", {"b"}), true_lemma("b", {"a"})}).prove({"a"}).result, Result::error);
  EXPECT_EQ(proved_alone(true_lemma("a", {"nowhere"})).result, Result::error);
  EXPECT_EQ(proved_alone({.name = "a", .obligations = {{"step"}}}).result, Result::error);
  EXPECT_THROW(Library({true_lemma("a"), true_lemma("a")}), std::logic_error);
}

TEST(Library, FactsRestOnTheFoundationsOfTheirAutomata) {
  const Support support = Library::standard().prove({"library-father"});
  EXPECT_EQ(support.result, Result::proved) << support.message;
  for (const char* name : {"white-tree", "black-tree", "addition", "code-bound"})
    EXPECT_TRUE(support.lemmas.contains(name));
}

TEST(Library, DecidesFactsAboutAScan) {
  const Fact fact{"signature(n) = 0 -> bumps(n, n + 1)", {"= 0", "= 1"}};
  EXPECT_EQ(proved_alone(about_bumping(fact)).result, Result::proved);
  EXPECT_EQ(proved_alone(about_bumping({"bumps(n, n + 1)"})).message,
            "lemma bump: fact 1: it fails at p = 5, n = 2");
  // Another scan of the same name gets its own automaton.
  EXPECT_EQ(proved_alone(about_bumping(fact, 1, 1)).result, Result::refuted);
}

TEST(Library, ARegisterOutOfRangeIsAnError) {
  const Support support = proved_alone(about_bumping({"not bumps(n, n + 5)"}, 1, 2));
  EXPECT_EQ(support.result, Result::error);
  EXPECT_TRUE(contains(support.message, "out of its range"));
}

TEST(Library, ATwinMustBeAFalseFormula) {
  EXPECT_EQ(refute_twin("n < n + 1", {"<", ">"}).result, Result::proved);
  EXPECT_EQ(refute_twin("n < n + 1", {"<", "<="}).result, Result::error);
  EXPECT_EQ(refute_twin("n < n + 1", {"m", "0"}).result, Result::error);
  EXPECT_EQ(refute_twin("n < n + 1", {"<", "("}).result, Result::error);
  EXPECT_EQ(refute_twin("n < n + 1", {}).result, Result::error);
}

}  // namespace
}  // namespace metallic::proofs
