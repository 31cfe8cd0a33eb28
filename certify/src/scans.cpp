#include "metallic/certify/scans.hpp"

#include <fmt/format.h>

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

std::string Constant::name() const {
  std::string text = of_q != 0 ? fmt::format("{:+}q", of_q) : "";
  for (std::size_t i = 0; i < kMostParameters; ++i)
    text += of_parameters[i] != 0 ? fmt::format("{:+}k{}", of_parameters[i], i) : "";
  if (literal != 0 || text.empty()) text += fmt::format("{:+}", literal);
  return text.substr(text.starts_with('+') ? 1 : 0);
}

Term Constant::term(const Term& q) const {
  Term sum = literal + of_q * q;
  for (std::size_t i = 0; i < kMostParameters; ++i) {
    if (of_parameters[i] != 0) sum = sum + of_parameters[i] * variable(fmt::format("k{}", i));
  }
  return sum;
}

Scan bound_scan(const Constant& constant, unsigned signs) {
  // Only a step sees q, so the register asks for one.
  return {.arguments = 0,
          .registers = {falling(0, 1)},
          .below = first_is(1),
          .above = first_is(0),
          .step = [=](const Place& at) {
            return Step{{1}, has_sign(constant.term(at.q), signs)};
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

// Two registers hold the sum for the digits read so far, v, and for those without the last, u. With k >= 1
// places to go, the whole sum is v m_k - u m_(k-1) and a rest, which is more than -margin m_k: the lemma
// `linear-relation` has this. As m_k >= 2 m_(k-1), it is positive once v - margin is at least 0 and u / 2.
Scan linear_scan(const std::vector<int>& factors, const std::vector<bool>& are_words,
                 const Constant& constant, unsigned signs) {
  const auto margin = [&](int side) {
    const auto against = [&](std::int64_t factor) { return std::max<std::int64_t>(-side * factor, 0); };
    std::int64_t taken = 0;
    for (std::size_t i = 0; i < factors.size(); ++i) taken += against(factors[i]) * (are_words[i] ? 2 : 1);
    const std::int64_t uncovered = std::max<std::int64_t>(against(constant.literal) + 1 - taken, 0);
    std::int64_t more = against(constant.of_q) + (uncovered + 2) / 3;
    for (const std::int64_t factor : constant.of_parameters) more += against(factor);
    return static_cast<int>(taken + more);
  };
  const int up = margin(1);
  const int down = margin(-1);
  // The third register is 1 at place 0. A sum whose sign is settled stays at an end of its range, with u = 0.
  return {
      .arguments = factors.size(),
      .registers = {falling(-2 * down, 2 * up), falling(-2 * down, 2 * up), rising(0, 1)},
      .below = [](const Terms& state) { return state[0] == 0 && state[1] == 0 && state[2] == 1; },
      .above = [](const Terms& state) { return state[0] == 0 && state[1] == 0 && state[2] == 0; },
      .step =
          [=](const Place& at) {
            const std::int64_t v = at.state[0].expression->value;
            const std::int64_t u = at.state[1].expression->value;
            const auto least_settled = [](std::int64_t before, int by) {
              return by + (std::max<std::int64_t>(before, 0) + 1) / 2;
            };
            const bool is_last = at.state[2].expression->value == 1;
            if (v >= least_settled(u, up) || -v >= least_settled(-u, down))
              return is_last ? Step{{0, 0, 0}, has_sign(v, signs)} : Step{{v, u, 0}};
            Term sum = v * at.q - u;
            for (std::size_t i = 0; i < factors.size(); ++i) sum = sum + factors[i] * at.digit[i];
            if (is_last) return Step{{0, 0, 0}, has_sign(sum + constant.term(at.q), signs)};
            const Condition is_high = sum >= least_settled(v, up);
            const Condition is_low = -sum >= least_settled(-v, down);
            return Step{{choose(is_high, std::int64_t{2} * up, choose(is_low, std::int64_t{-2} * down, sum)),
                         choose(is_high || is_low, 0, v), 0}};
          }};
}

Scan literal_scan(const Number& number, const PRange& range) {
  constexpr std::size_t kMostCodes = 300;
  constexpr std::size_t kMostBits = 2000;
  if (number > 0 && msb(number) >= kMostBits) throw Error("a literal is too long");
  // Each code holds from its q on. The q at which it has two digits, and the same high one, go together.
  std::vector<std::pair<std::int64_t, std::vector<std::int64_t>>> codes;
  for (std::int64_t q = range.low - 2; !range.high || q <= *range.high - 2;) {
    if (codes.size() == kMostCodes) throw Error("a literal has too many codes for these p");
    const std::vector<std::int64_t>& digits = codes.emplace_back(q, greedy_code(q, number)).second;
    if (digits.size() == 1) break;
    q = digits.size() == 2 && number < INT32_MAX ? number.convert_to<std::int64_t>() / digits[1] + 1 : q + 1;
  }
  const auto places = static_cast<int>(codes.front().second.size());
  // The register is the place.
  return {.registers = {rising(0, places)},
          .below = first_is(0),
          .above = first_is(places),
          .step = [=](const Place& at) {
            const auto place = static_cast<std::size_t>(at.state[0].expression->value);
            Term digit;
            for (const auto& code : codes) {
              Term own = place < code.second.size() ? code.second[place] : 0;
              if (place == 0 && code.second.size() == 2 && number < INT32_MAX)
                own = own - code.second[1] * (at.q - code.first);
              digit = choose(at.q >= code.first, own, digit);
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
