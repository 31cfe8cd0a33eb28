#include "automata/arithmetic.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <random>
#include <utility>

#include "automata/sources.hpp"
#include "verdict.hpp"

namespace metallic::proofs {
namespace {

/// Two tracks of random digits, the constants, and what a form is worth there.
struct Sample {
  std::vector<Point> word;
  Point values{};

  Sample(std::mt19937& random, bool any_words) {
    const auto below = [&](std::int64_t end) {
      return std::uniform_int_distribution<std::int64_t>(0, end - 1)(random);
    };
    const std::int64_t q = values[kSlotOfQ] = kSmallestQ + below(below(2) == 0 ? 2 : 9);
    values[kSlotOfQ + 1] = below(2 * q);
    word.assign(static_cast<std::size_t>(below(5)), values);
    for (std::size_t track = 0; track < 2; ++track) {
      std::int64_t before = 0;
      bool hot = false;
      for (Point& letter : word) {
        const std::int64_t end = hot && !any_words ? q - 1 : q;
        const std::int64_t digit = letter[track] = below(2) == 0 ? below(end) : below(2) * (end - 1);
        hot = digit == q - 1 || (hot && digit == q - 2);
        before = std::exchange(values[track], q * values[track] - before + digit);
      }
    }
  }

  std::int64_t worth(const Linear& form) const {
    return std::inner_product(values.begin(), values.end(), form.factors.begin(), form.constant);
  }

  bool is_accepted_by(const Automaton& automaton) const {
    std::size_t state = automaton.forest.value_at(automaton.start, values);
    for (const Point& letter : word) state = automaton.forest.value_at(automaton.states[state].next, letter);
    return automaton.states[state].accepting;
  }
};

Linear drawn_form(std::mt19937& random) {
  const auto within = [&](std::int64_t most) { return std::uniform_int_distribution(-most, most)(random); };
  Linear form = within(6);
  for (const std::size_t slot : {std::size_t{0}, std::size_t{1}}) form.factors[slot] = within(2);
  for (const std::size_t slot : {kSlotOfQ, kSlotOfQ + 1}) form.factors[slot] = within(1);
  return form;
}

TEST(LinearRelation, AgreesWithArithmeticOnCodesAndWords) {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 24; ++round) {
    const bool words = round % 4 == 0;
    const LinearRelation relation{drawn_form(random), {words, words}, 1 + round % 6};
    const Automaton automaton = automaton_of(relation);
    for (int tried = 0; tried < 1500; ++tried) {
      const Sample sample(random, words);
      const std::int64_t worth = sample.worth(relation.form);
      const unsigned sign = worth == 0 ? kEqual : worth < 0 ? kLess : kGreater;
      ASSERT_EQ(sample.is_accepted_by(automaton), (relation.signs & sign) != 0) << "round " << round;
    }
  }
}

TEST(Congruence, AgreesWithArithmetic) {
  std::mt19937 random(1);
  for (std::int64_t round = 0; round < 9; ++round) {
    const Congruence congruence{drawn_form(random), 2, 2 + round % 3};
    const Automaton automaton = automaton_of(congruence);
    for (int tried = 0; tried < 500; ++tried) {
      const Sample sample(random, true);
      ASSERT_EQ(sample.is_accepted_by(automaton), sample.worth(congruence.form) % congruence.modulus == 0)
          << round;
    }
  }
}

TEST(Arithmetic, ReadsALiteralForEveryP) {
  EXPECT_EQ(verdict_on("n > 5000 -> father(n) > 0"), "proved");
  // 1001 = 7 * 11 * 13 ends in 0 if it is a multiple of q, where it has two digits.
  EXPECT_EQ(verdict_on("signature(1001) != 0", {40}), "p = 79 or p = 93 or p = 145 or p = 1003; p = 79");
  EXPECT_EQ(verdict_on("drop(1001) > 0"), "p >= 1004; p = 1004");
}

TEST(Arithmetic, DividesAndRoundsDown) {
  for (const char* text :
       {"n = 2 * (n / 2) + n mod 2", "(0 - n) / 2 = 0 - (n + 1) / 2", "(n - m) mod 2 = (n + m) mod 2",
        "(n - 1) mod 3 = 2 <-> n mod 3 = 0", "n mod 3 != 3 and n mod 3 != 0 - 1", "(2 * p + 1) / 2 = p",
        "n >= 2 -> father(n / 2) <= father(n)", "exists m: m > n and black(m) and m mod 3 = 1"}) {
    EXPECT_EQ(verdict_on(text), "proved") << text;
  }
  EXPECT_EQ(verdict_on("last_son(1) mod 3 = 1"), "p >= 6 with p mod 3 != 2; p = 6");
  EXPECT_EQ(verdict_on("father(n) mod 2 = 0 or father(n) mod 2 != 0"), "p >= 5; p = 5, n = 0");
  EXPECT_EQ(verdict_on("father(n) / 1 - father(n) = 0"), "p >= 5; p = 5, n = 0");
}

TEST(Arithmetic, MultipliesByP) {
  EXPECT_EQ(verdict_on("n >= 1 -> last_son(n) = (p - 2) * n + 1 - father(n)"), "proved");
  EXPECT_EQ(verdict_on("n >= 1 -> (p - 2) * father(n) < 2 * n"), "p >= 6; p = 6, n = 2");
  EXPECT_EQ(verdict_on("(p - 2) * (n - 1) = append0(n) + drop(n) + 2 - p"), "proved");
  EXPECT_EQ(verdict_on(R"(matches((p - 2) * (p - 2) - 1, "1 0 0"))"), "proved");
}

TEST(Arithmetic, AddsWordsAndManyFunctions) {
  // A word may be worth more than a longer code.
  EXPECT_EQ(verdict_on(R"(forall word w: matches(w, "d d d") and matches(n, "1 0 0 0") -> value(w) > n)"),
            "proved");
  EXPECT_EQ(verdict_on("forall word a: forall word b: value(a) = value(b) -> same_word(a, b)"),
            "p >= 5; p = 5, a = 2.2, b = 1.0.0");
  EXPECT_EQ(
      verdict_on(
          "signature(a) + signature(a + 1) + signature(a + 2) + signature(a + 3) + signature(a + 4) > 2"),
      "proved");
}

}  // namespace
}  // namespace metallic::proofs
