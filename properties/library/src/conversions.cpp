#include "metallic/arithmetic.hpp"
#include "metallic/cases/numbers.hpp"
#include "metallic/number.hpp"
#include "metallic/oracles/descent.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

void expect_number(Findings& findings, const std::string& what, const Number& library, const Number& truth) {
  if (library != truth) findings.expect(what, library.str(), truth.str());
}

void expect_digits(Findings& findings, const std::string& what, const Code& library, const Digits& truth) {
  if (library.digits() != truth)
    findings.expect(what, cases::spell(library.digits()) + " as stored", cases::spell(truth));
}

/// The conversions work on pieces of at most 60 digits, so this many are halved at least twice at every p.
constexpr std::int64_t kTwiceHalved = 128;

void compare_long_conversions(const cases::Case& input, Findings& findings) {
  const Digits& block = input.digits("a");
  Digits digits(static_cast<std::size_t>(kTwiceHalved + input.integer("k")), input.p - 3);
  for (std::size_t i = 0; !block.empty() && i < digits.size(); ++i) digits[i] = block[i % block.size()];
  const Word word(System(input.p), digits);
  const Number value = oracles::value_of(input.p, digits);
  const Digits greedy = oracles::greedy_code(input.p, value);
  const Code normal = normalize(word);
  expect_digits(findings, "the normal form", normal, greedy);
  expect_digits(findings, "the code of the value", encode(word.system(), value), greedy);
  expect_number(findings, "the value of the word", decode(word), value);
  expect_number(findings, "the value of the code", decode(normal), value);
}

void compare_largest_word(const cases::Case& input, Findings& findings) {
  const Digits digits(static_cast<std::size_t>(input.integer("n")), input.p - 3);
  expect_number(findings, "the value of the word", decode(Word(System(input.p), digits)),
                oracles::value_of(input.p, digits));
}

void compare_at_thresholds(const cases::Case& input, Findings& findings) {
  const System system(input.p);
  const std::int64_t k = input.integer("k");
  const Number weight = oracles::weight(input.p, k);
  const Number divisor = weight - oracles::weight(input.p, k - 2);
  const Number power = Number(1) << static_cast<unsigned>(k);
  for (const Number& number : {weight, weight - 1, divisor, divisor - 1, power, power - 1}) {
    const Digits greedy = oracles::greedy_code(input.p, number);
    expect_digits(findings, "the code of a threshold", encode(system, number), greedy);
    expect_number(findings, "the value of a threshold", decode(Code(system, greedy)), number);
  }
}

void compare_sequences(const cases::Case& input, Findings& findings) {
  const System system(input.p);
  const std::int64_t level = input.integer("n");
  const auto n = static_cast<std::size_t>(level);
  const oracles::Descent white(input.p, oracles::Colour::white);
  const oracles::Descent black(input.p, oracles::Colour::black);
  expect_number(findings, "`m_n`", white_level_size(system, n), white.level_size(level));
  expect_number(findings, "`b_n`", black_level_size(system, n), black.level_size(level));
  expect_number(findings, "`M_n`", white_tree_size(system, n), white.size_through(level));
  expect_digits(findings, "the code of `m_n`", place_value(system, n),
                oracles::greedy_code(input.p, white.level_size(level)));
  expect_digits(findings, "the code of n ones", ones(system, n),
                oracles::greedy_code(input.p, white.size_through(level - 1)));
}

}  // namespace

void add_conversions(Claims& claims) {
  add(claims,
      {.id = "library/long-conversions",
       .statement =
           "On the word a repeated to a length of 128 + k digits (d repeated, if a is 0), decode and encode, "
           "which halve long words, agree with normalize and with the greedy code.",
       .domain = {cases::word("a"), cases::index("k")},
       .case_scale = 0.4,
       .length_scale = 3},
      compare_long_conversions);
  add(claims,
      {.id = "library/largest-words",
       .statement =
           "The word `d^n`, whose halves add up to the largest machine integers in decode, has the value "
           "that the recurrence gives.",
       .domain = {cases::choice("n", kTwiceHalved, 2 * kTwiceHalved)},
       .case_scale = 1.1},
      compare_largest_word);
  add(claims,
      {.id = "library/conversion-thresholds",
       .statement =
           "At `m_k`, `m_k - m_{k-2}` and `2^k`, and one below each, where encode changes its method, "
           "encode and decode agree with the greedy code.",
       .domain = {cases::choice("k", 1, 70)},
       .case_scale = 0.6},
      compare_at_thresholds);
  add(claims,
      {.id = "library/sequences",
       .statement =
           "The library's `m_n`, `b_n` and `M_n`, as numbers and as codes, count the nodes of the trees.",
       .domain = {cases::index("n")},
       .case_scale = 0.2},
      compare_sequences);
}

}  // namespace metallic::claims::library
