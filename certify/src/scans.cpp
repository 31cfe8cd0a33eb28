#include "metallic/certify/scans.hpp"

#include <algorithm>

#include "metallic/error.hpp"
#include "metallic/language/syntax.hpp"

namespace metallic::certify {

using namespace language;

namespace {

Condition has_sign(const Term& value, unsigned signs) {
  const auto allows = [&](unsigned sign) { return Term(signs & sign) != 0; };
  return (allows(kLess) && value < 0) || (allows(kEqual) && value == 0) || (allows(kGreater) && value > 0);
}

Scan::End first_is(int value) {
  return [=](const Terms& state) { return state[0] == value; };
}

/// Low end first.
std::vector<std::int64_t> greedy_code(std::int64_t q, Number number) {
  std::vector<Number> weights{1, q};
  while (weights.back() <= number) weights.push_back(q * weights.back() - weights[weights.size() - 2]);
  std::vector<std::int64_t> digits(weights.size() - 1);
  for (std::size_t place = digits.size(); place-- > 0; number %= weights[place])
    digits[place] = Number(number / weights[place]).convert_to<std::int64_t>();
  return digits;
}

}  // namespace

std::string to_string(const PRange& range) {
  return std::to_string(range.low) + ".." + (range.high ? std::to_string(*range.high) : "");
}

Scan bound_scan(std::int64_t factor, std::int64_t constant, unsigned signs) {
  // Only a step sees q, so the register asks for one.
  return {.arguments = 0,
          .registers = {falling(0, 1)},
          .below = first_is(1),
          .above = first_is(0),
          .step = [=](const Place& at) {
            return Step{{1}, has_sign(factor * at.q + constant, signs)};
          }};
}

Scan domain_scan(bool is_word) {
  // The register tells whether the digits above end in d c*.
  return {.registers = {falling(0, 1)}, .above = first_is(0), .step = [=](const Place& at) {
            if (is_word) return Step{{0}};
            const Condition is_d = at.digit[0] == at.q - 1;
            return Step{{choose(is_d, 1, choose(at.digit[0] == at.q - 2, at.state[0], 0))},
                        at.state[0] == 0 || !is_d};
          }};
}

Scan order_scan(unsigned signs) {
  return {.arguments = 2,
          .registers = {falling(-1, 1)},
          .below = [=](const Terms& state) { return has_sign(state[0], signs); },
          .above = first_is(0),
          .step =
              [](const Place& at) {
                const Term here =
                    choose(at.digit[0] < at.digit[1], -1, choose(at.digit[0] > at.digit[1], 1, 0));
                return Step{{choose(at.state[0] == 0, here, at.state[0])}};
              }};
}

// The registers are the sum for the digits read so far, v, and for those without the last, u. The next is
// q v - u + digits. If N is the sum of the negative factors, taken positive, and v >= u, v >= 2 N, then that
// is at least (q - 1)(v - N) >= v. So a sum that reaches `high` stays there or above; likewise below `low`.
Scan linear_scan(const std::vector<int>& factors, int constant, unsigned signs) {
  int low = 0;
  int high = 0;
  for (const int factor : factors) (factor > 0 ? low : high) -= 2 * factor;
  low = std::min({low, -constant - 1, -1});
  high = std::max({high, -constant + 1, 1});
  return {.arguments = factors.size(),
          .registers = {falling(low, high), falling(low + 1, high - 1)},
          .below = [=](const Terms& state) { return has_sign(state[0] + constant, signs); },
          .above = [](const Terms& state) { return state[0] == 0 && state[1] == 0; },
          .step =
              [=](const Place& at) {
                Term sum = at.q * at.state[0] - at.state[1];
                for (std::size_t i = 0; i < factors.size(); ++i) sum = sum + factors[i] * at.digit[i];
                const Term next = choose(between(low + 1, at.state[0], high - 1), sum, at.state[0]);
                return Step{{choose(next <= low, low, choose(next >= high, high, next)),
                             choose(between(low + 1, next, high - 1), at.state[0], 0)}};
              }};
}

Scan literal_scan(const Number& number, const PRange& range) {
  constexpr std::int64_t kMostCodes = 1000;
  constexpr std::size_t kMostBits = 2000;
  // From this q on the code is the same.
  const Number last = range.high ? std::min<Number>(*range.high - 2, number + 1) : number + 1;
  if (last - range.low >= kMostCodes || (number > 0 && msb(number) >= kMostBits))
    throw Error("a literal has too many codes, or too long a one");
  std::vector<std::vector<std::int64_t>> codes;
  do codes.push_back(greedy_code(range.low - 2 + std::ssize(codes), number));
  while (range.low - 2 + std::ssize(codes) <= last);
  const auto places = static_cast<int>(codes.front().size());
  // The register is the place.
  return {.registers = {rising(0, places)},
          .below = first_is(0),
          .above = first_is(places),
          .step = [=](const Place& at) {
            const auto place = static_cast<std::size_t>(at.state[0].expression->value);
            const auto digit_in = [&](std::size_t i) {
              return place < codes[i].size() ? codes[i][place] : 0;
            };
            Term digit = digit_in(codes.size() - 1);
            for (std::size_t i = codes.size() - 1; i-- > 0;) {
              if (digit_in(i) != digit_in(i + 1))
                digit = choose(at.q <= range.low - 2 + static_cast<std::int64_t>(i), digit_in(i), digit);
            }
            return Step{{std::min(static_cast<int>(place) + 1, places)}, at.digit[0] == digit};
          }};
}

Scan copy_scan(bool last_agrees, bool others_agree) {
  return {.arguments = 2, .registers = {rising(0, 1)}, .below = first_is(1), .step = [=](const Place& at) {
            return Step{{0},
                        at.digit[1] == choose(at.state[0] == 1, last_agrees ? at.digit[0] : 0,
                                              others_agree ? at.digit[0] : 0)};
          }};
}

Scan echo_scan(int low, int high) {
  return {.arguments = 2,
          .registers = {falling(0, low + high)},
          .above = first_is(0),
          .step = [=](const Place& at) {
            const auto kind = [&](const Term& digit) {
              return choose(digit < low, digit, choose(digit >= at.q - high, low + at.q - digit, low));
            };
            return Step{{kind(at.digit[0])}, kind(at.digit[1]) == at.state[0]};
          }};
}

}  // namespace metallic::certify
