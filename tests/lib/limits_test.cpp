#include "metallic/limits.hpp"

#include <gtest/gtest.h>

#include "metallic/arithmetic.hpp"
#include "metallic/decimal.hpp"
#include "metallic/error.hpp"
#include "metallic/number_text.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

namespace metallic {
namespace {

std::string cause_of_refusal(const std::string& request) {
  try {
    answer(request);
  } catch (const Error& error) {
    return error.what();
  }
  return "answered";
}

TEST(Limits, TheLongestTileHasItsNeighbours) {
  const System system(7);
  const Tile last(1, ones(system, kMaxDigits));
  EXPECT_EQ(neighbour(Tiling::q4, last, 6).code().size(), kMaxDigits + 1);
  const Tile first_below = neighbour(Tiling::q4, last, 7);
  EXPECT_EQ(first_below.sector(), 2);
  EXPECT_EQ(level(Tree::white, first_below.code()), kMaxDigits);
  EXPECT_EQ(neighbour(Tiling::q3, first_below, 3).code().size(), kMaxDigits + 1);
}

TEST(Limits, TheLargestLengthsAreAccepted) {
  const System system(7);
  EXPECT_EQ(place_value(system, kMaxDigits).size(), kMaxDigits + 1);
  EXPECT_EQ(rightmost(Tree::white, system, kMaxDigits).size(), kMaxDigits + 1);
  EXPECT_EQ(strip_neighbour(Tiling::q4, {1, kMaxDigits, ones(system, 1)}, 6).strip, kMaxDigits + 1);
}

TEST(Limits, ALongerWordIsRefused) {
  EXPECT_EQ(cause_of_refusal("increment 7 " + std::string(kMaxDigits + 1, '1')),
            "the word is beyond the limit of 10000000 digits");
}

TEST(Limits, ConversionsAreRefusedByTheSizeOfTheResult) {
  const std::string too_long = "the number is beyond the limit of 20000000 decimal digits";
  EXPECT_EQ(cause_of_refusal("encode 1000000 " + std::string(kMaxDecimalDigits + 1, '1')), too_long);
  EXPECT_EQ(cause_of_refusal("encode 5 " + std::string(4'200'000, '1')),
            "the number's code is beyond the limit of 10000000 digits");
  EXPECT_EQ(cause_of_refusal("decode 1000000000000000000 " + to_string(ones(System(7), 1'120'000))),
            too_long);
}

TEST(Limits, LeadingZerosOfANumberDoNotCount) {
  EXPECT_EQ(parse_number(std::string(kMaxDecimalDigits, '0') + "12"), 12);
}

}  // namespace
}  // namespace metallic
