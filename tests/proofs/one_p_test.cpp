#include <gtest/gtest.h>

#include "metallic/oracles/descent.hpp"
#include "metallic/proofs/library.hpp"
#include "metallic/proofs/solve.hpp"

namespace metallic::proofs {
namespace {

/// The values of each solution with commas between them, and `...` if there are more.
std::string solutions_of(const std::string& formula, std::int64_t p, std::size_t count = 10) {
  const Solutions found = Question(formula).solutions(p, count);
  std::string text = found.limit;
  for (const Assignment& solution : found.smallest) {
    for (std::size_t i = 0; i < solution.digits.size(); ++i)
      text += (i > 0 ? "," : text.empty() ? "" : " ") + decimal_value(p, solution.digits[i]);
  }
  return text + (found.has_more ? " ..." : "");
}

bool is_proved_at(std::int64_t p, const std::string& formula) {
  const Decision decision = decide(Statement(formula), {p, p});
  EXPECT_EQ(decision.message, "") << formula;
  return decision.result == Result::proved;
}

void expect_tree_of_the_oracle(std::int64_t p, oracles::Colour root, oracles::Placement placement) {
  const oracles::Descent tree(p, root, placement);
  const std::string ranks =
      "[" + std::to_string(placement.under_black) + ", " + std::to_string(placement.under_white) + "]";
  const auto call = [&](const std::string& name) {
    return (root == oracles::Colour::black ? "b_" : "") + name + ranks + "(n)";
  };
  constexpr int kNodes = 150;
  std::string expected;
  for (int n = 1; n <= kNodes; ++n) {
    expected += std::to_string(n) + "," + tree.father(n).str() + "," + tree.son(n, 1).str() + "," +
                tree.last_son(n).str() + (tree.colour(n) == oracles::Colour::black ? ",1 " : ",0 ");
  }
  const std::string formula = "n >= 0 and f = " + call("father") + " and s = " + call("first_son") +
                              " and t = " + call("last_son") + " and (b = 1 and " + call("black") +
                              " or b = 0 and " + call("white") + ")";
  EXPECT_EQ(solutions_of(formula, p, kNodes), expected + "...") << formula << " at p = " << p;
}

TEST(OneP, EveryPlacedTreeIsThatOfTheOracle) {
  for (const std::int64_t p : {5, 6, 7}) {
    for (oracles::Placement placement; placement.fits(p); placement = {placement.under_black + 1, 1}) {
      for (; placement.fits(p); ++placement.under_white) {
        expect_tree_of_the_oracle(p, oracles::Colour::white, placement);
        expect_tree_of_the_oracle(p, oracles::Colour::black, placement);
      }
    }
  }
}

TEST(OneP, EveryPlacedTreeFollowsTheRulesAtAnyDepth) {
  for (const std::string tree : {"", "b_"}) {
    const std::string names =
        "param i, j; def first(n) := " + tree + "first_son[i, j](n); def last(n) := " + tree +
        "last_son[i, j](n); def up(n) := " + tree + "father[i, j](n); def dark(n) := " + tree +
        "black[i, j](n); 1 <= i <= p - 3 and 1 <= j <= p - 2 and n >= 1 -> ";
    for (const char* rule :
         {"first(1) = 2 and first(n + 1) = last(n) + 1",
          "(dark(n) <-> last(n) = first(n) + p - 4) and (not dark(n) <-> last(n) = first(n) + p - 3)",
          "(up(s) = n <-> first(n) <= s <= last(n))",
          "up(s) = n -> (dark(s) <-> dark(n) and s = first(n) + i - 1 or not dark(n) and s = first(n) + j - "
          "1)"}) {
      EXPECT_TRUE(is_proved_at(5, names + rule)) << tree << rule;
    }
  }
}

TEST(OneP, ParametersStandForRanksAndDigits) {
  EXPECT_EQ(solutions_of("param i, j; father[i, j](1) = 0", 5), "1,1 1,2 2,1 1,3 2,2 2,3");
  EXPECT_EQ(solutions_of("param i; same_level[i - 100, 1](2, 3)", 5), "101 102");
  EXPECT_EQ(solutions_of(R"(param i; matches(7, "{i - 50} 1"))", 5), "52");
  EXPECT_EQ(solutions_of(R"(param i; matches(7, "[0-i] 1"))", 5, 3), "2 3 4 ...");
}

TEST(OneP, DecidesShiftsAndLargeLiterals) {
  EXPECT_TRUE(is_proved_at(7, "n >= 1 -> first_son(n) < 5 * n"));
  EXPECT_FALSE(is_proved_at(8, "n >= 1 -> first_son(n) < 5 * n"));
  EXPECT_TRUE(is_proved_at(9, "(p - 2) * n = append0(n) + drop(n)"));
  EXPECT_TRUE(is_proved_at(1000, "n >= 1 -> father(n) < n"));
  EXPECT_TRUE(is_proved_at(5, "n > 10^50 -> father(n) > 3 * 10^49"));
  EXPECT_FALSE(is_proved_at(5, "n > 10^50 -> father(n) > 4 * 10^49"));
  EXPECT_TRUE(
      is_proved_at(6, "forall word w: same_word(drop(append0(w)), w) and value(append0(w)) >= 3 * value(w)"));
  EXPECT_FALSE(is_proved_at(6, "forall word w: same_word(append0(drop(w)), w)"));
}

TEST(OneP, TheAutomataForEveryPTakeOverWhereDigitsAreTooMany) {
  EXPECT_TRUE(is_proved_at(System::kLargestP, "n >= 1 -> father(append0(n)) = n"));
  EXPECT_FALSE(is_proved_at(System::kLargestP, "signature(n) < p - 3"));
  EXPECT_TRUE(is_proved_at(System::kLargestP - 1, "2 * signature(n) != p"));
  EXPECT_FALSE(is_proved_at(System::kLargestP, "2 * signature(n) != p"));
}

TEST(OneP, ConfirmsTheFactsOfTheLemmas) {
  int scans = 0;
  for (const std::string& name : Library::standard().names()) {
    const Lemma& lemma = Library::standard().lemma(name);
    const Relations relations(lemma.scans);
    scans += static_cast<int>(lemma.scans.size());
    for (const Fact& fact : lemma.facts) {
      const Decision decision = decide(Statement(lemma.definitions + "\n" + fact.formula, relations), {5, 5});
      EXPECT_EQ(decision.result, Result::proved) << name << ": " << fact.formula << ": " << decision.message;
    }
  }
  EXPECT_GE(scans, 5);
}

TEST(OneP, AScanMayGuessAndRepeatAnArgument) {
  const Scan some_place_rises{
      .name = "rises",
      .arguments = 2,
      .registers = {rising(0, 1)},
      .below = [](const Terms& state) { return state[0] == 0; },
      .above = [](const Terms& state) { return state[0] == 1; },
      .choices =
          [](const Place& at) {
            return std::vector<Step>{{{at.state[0]}}, {{1}, at.digit[0] < at.digit[1]}};
          }};
  const auto result = [&](const char* text) {
    return decide(Statement(text, Relations({some_place_rises})), {6, 6}).result;
  };
  EXPECT_EQ(result("(a < b -> rises(a, b)) and not rises(a, a)"), Result::proved);
  EXPECT_EQ(result("rises(b, a) -> b < a"), Result::refuted);
}

TEST(Solutions, ComeByTheirSumAndThenByEachValue) {
  EXPECT_EQ(solutions_of("x + y >= 2 and signature(x) < p", 5, 6), "0,2 1,1 2,0 0,3 1,2 2,1 ...");
  // The longer code has the smaller sum.
  EXPECT_EQ(solutions_of("x = 7 and y = 7 or drop(drop(x)) = 1 and y = 0 and x < 9", 5), "8,0 7,7");
  EXPECT_EQ(solutions_of(R"(matches(n, "1 | 1 0 0 0 0 0 0 0 0 0 0 0 0"))", 5), "1 121393");
  EXPECT_EQ(solutions_of(R"(matches(n, "1 0*"))", 5, 7), "1 3 8 21 55 144 377 ...");
  EXPECT_EQ(solutions_of("x + y = 10^20", System::kLargestP, 1), "0,100000000000000000000 ...");
  EXPECT_EQ(solutions_of("exists k: n = 10^12 * k + 1", 5, 2), "1 1000000000001 ...");
}

TEST(Solutions, AreOfTheFreeVariablesOnly) {
  EXPECT_EQ(solutions_of("forall m: m > n -> m > 2", 5, 2), "2 3 ...");
  EXPECT_EQ(solutions_of("n < 3 and exists m: father(m) = n", 5), "0 1 2");
}

TEST(Solutions, WalnutGetsTheUnknownsInAlphabeticalOrder) {
  EXPECT_EQ(to_walnut(Question("y = 1 and x = 2").automaton(5)),
            "{0,1,2} {0,1,2}\n\n0 0\n0 0 -> 0\n2 1 -> 1\n\n1 1\n");
  EXPECT_EQ(to_walnut(Question("black(2)").automaton(5)), "true\n");
}

}  // namespace
}  // namespace metallic::proofs
