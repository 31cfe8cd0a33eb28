#include "metallic/cases/numbers.hpp"
#include "metallic/decimal.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

/// A text at a limit gets past it, and is refused for another cause before the dear work starts.
Findings findings_on_long_texts() {
  constexpr std::size_t kDigits = 10'000'000;
  constexpr std::size_t kDecimals = 20'000'000;
  Findings findings;
  const auto refused = [&](const std::string& request, const std::string& cause) {
    findings.expect_refusal(
        "the reply to " + std::to_string(request.size()) + " bytes, " + quote(request),
        [&] { answer(request); }, cause);
  };
  refused("decode 5 " + std::string(kDigits, '9'), "digit '9' is out of range");
  refused("decode 5 " + std::string(kDigits + 1, '9'), "word is beyond the limit of 10000000 digits");
  refused("encode 5 " + std::string(kDecimals, '9'), "code is beyond the limit of 10000000 digits");
  refused("encode 5 " + std::string(kDecimals + 1, '9'), "beyond the limit of 20000000 decimal digits");
  // At the largest p a digit is worth 18 decimal ones, so long numbers have short codes.
  const std::string largest = " 1000000000000000000 ";
  refused("decode" + largest + repeated("1.", kDecimals / 18 + 2) + "1", "20000000 decimal digits");
  const std::string code = answer("encode" + largest + "1" + std::string(600'000, '0'));
  findings.expect("the length of the code of 10^600000",
                  std::ssize(parse_word(System(System::kLargestP), code).digits()), 600'000 / 18 + 1);
  return findings;
}

void compare_at_limits(const cases::Case& input, Findings& findings) {
  // These do not depend on the case, and are dear.
  static const Findings on_long_texts = findings_on_long_texts();
  findings = on_long_texts;
  const std::string p = std::to_string(input.p);
  // All strips but the first look alike, and side 1 of a tile other than its root stays in the strip.
  const std::string node = cases::spell(input.digits("a")) + ".0";
  findings.expect("the father in the last strip",
                  answer("strip-neighbour " + p + " 4 1:10000000:" + node + " 1"),
                  "1:10000000:" + answer("father " + p + " black " + node));
}

/// The smallest and the largest number of k digits are where an estimate of the length is furthest off.
void compare_at_own_length(const cases::Case& input, Findings& findings) {
  const System system(input.p);
  const std::int64_t k = input.integer("k");
  const auto digits = static_cast<std::size_t>(k);
  for (const cases::Number& number :
       {oracles::weight(input.p, k - 1), cases::Number(oracles::weight(input.p, k) - 1)}) {
    const std::string decimal = number.str();
    const Word word(system, oracles::greedy_code(input.p, number));
    findings.expect("the code of " + decimal, to_string(code_of_decimal(system, decimal, digits)),
                    cases::spell(word.digits()));
    findings.expect("the value of the code of " + decimal, decimal_of_word(word, decimal.size()), decimal);
    findings.expect_refusal(
        "a code one digit too long", [&] { code_of_decimal(system, decimal, digits - 1); },
        "beyond the limit");
    findings.expect_refusal(
        "a number one digit too long", [&] { decimal_of_word(word, decimal.size() - 1); },
        "beyond the limit");
  }
}

}  // namespace

void add_limits(Claims& claims) {
  add(claims,
      {.id = "library/limits-of-results",
       .statement = "A conversion writes a result that is as long as its limit, and refuses one that is a "
                    "digit longer.",
       .domain = {cases::index("k", 1)},
       .case_scale = 0.25,
       .length_scale = 0.3,
       .why_tested = "It is about text, which the solver does not read."},
      compare_at_own_length);
  add(claims,
      {.id = "library/limits",
       .statement =
           "A word, a decimal number and a strip are read up to their stated limits, and no further.",
       .domain = {cases::node("a")},
       .case_scale = 0.02,
       .length_scale = 0.1,
       .why_tested = "It is about text, which the solver does not read."},
      compare_at_limits);
}

}  // namespace metallic::claims::library
