#include "metallic/number.hpp"

#include <gtest/gtest.h>

#include <random>

#include "metallic/arithmetic.hpp"

namespace metallic {
namespace {

/// The value of the digits modulo a prime, straight from the recurrence.
std::int64_t residue_of_word(const Word& word, std::int64_t prime) {
  std::int64_t sum = 0;
  std::int64_t weight = 1;
  std::int64_t lower = 0;
  for (const Digit digit : word.digits()) {
    sum = (sum + digit % prime * weight) % prime;
    lower = std::exchange(weight, (word.system().q() % prime * weight + prime - lower) % prime);
  }
  return sum;
}

TEST(Conversions, HoldAtLengthsBeyondTheOracles) {
  constexpr std::int64_t kPrime = 2'147'483'647;
  std::mt19937_64 random(1);
  for (const std::int64_t p : {std::int64_t{5}, std::int64_t{9}, std::int64_t{65'537}, System::kLargestP}) {
    const System system(p);
    // The largest digit everywhere makes the largest sums when the word is folded.
    Digits digits(p < 10 ? 100'000 : 16'383, system.d());
    for (int round = 0; round < 2; ++round) {
      const Word word(system, digits);
      const Number value = decode(word);
      EXPECT_EQ(value % kPrime, residue_of_word(word, kPrime)) << p;
      EXPECT_TRUE(encode(system, value) == normalize(word)) << p;
      for (Digit& digit : digits) digit = static_cast<Digit>(random() >> 1) % system.q();
    }
  }
}

// One more than c...c d c...c would end in the forbidden pattern, which here starts at every place.
TEST(Conversions, NoPatternSpansASeam) {
  for (const std::int64_t p :
       {std::int64_t{5}, std::int64_t{6}, std::int64_t{1'000'000}, System::kLargestP}) {
    const System system(p);
    for (std::size_t length = 2; length <= (p < 10 ? 70U : 20U); ++length) {
      for (std::size_t high = 1; high < length; ++high) {
        Digits digits(length, system.c());
        digits[high] = system.d();
        const Number before_pattern = decode(Word(system, digits));
        for (const Number& number : {before_pattern, before_pattern + 1}) {
          const Code checked(system, encode(system, number).digits());
          ASSERT_EQ(decode(checked), number) << p;
        }
      }
    }
  }
}

}  // namespace
}  // namespace metallic
