#include "growth/families.hpp"

#include "metallic/arithmetic.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/decimal.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

using cases::Choices;
using cases::word_of;

Digits random_digits(std::int64_t p, std::int64_t length, Choices& choices) {
  Digits digits(static_cast<std::size_t>(length), 1);
  for (std::size_t i = 0; i + 1 < digits.size(); ++i) digits[i] = choices.between(0, p - 3);
  return digits;
}

Digits just_one(std::int64_t /*p*/, std::int64_t /*length*/, Choices& /*choices*/) { return {1}; }

Digits below_a_weight(std::int64_t p, std::int64_t length, Choices& /*choices*/) {
  return word_of({{p - 3}, {p - 4, length - 1}});
}

Digits end_of_level(std::int64_t /*p*/, std::int64_t length, Choices& /*choices*/) {
  return word_of({{1, length}});
}

Digits many_largest_digits(std::int64_t p, std::int64_t length, Choices& /*choices*/) {
  return word_of({{p - 3, length}});
}

std::string spell_argument(const cases::Parameter& parameter, const Word& word, std::int64_t sector) {
  using cases::Sort;
  if (parameter.sort == Sort::word) return to_string(word);
  if (parameter.sort == Sort::number) return decimal_of_word(word);
  std::string code = to_string(normalize(word));
  if (parameter.sort == Sort::tile) return std::to_string(sector) + ":" + code;
  return parameter.sort == Sort::strip_tile ? "1:0:" + code : code;
}

std::int64_t integer_for(const cases::Parameter& parameter, const Family& family, const Setting& setting,
                         std::int64_t length) {
  if (parameter.variable == "rank") return family.is_leftmost ? 1 : setting.p - 3;
  if (parameter.variable == "side") return family.is_leftmost ? 2 : setting.p + (setting.q == 3 ? 2 : 0);
  return parameter.high ? parameter.high->at(setting.p) : length + 1;
}

}  // namespace

const std::vector<Family>& families() {
  using N = std::int64_t;
  static const std::vector<Family> all{
      {"random", random_digits,
       [](N p, N length, Choices& choices) { return random_digits(p, length - 2, choices); }},
      {"long carry", below_a_weight, just_one},
      {"long borrow",
       [](N, N length, Choices&) {
         return word_of({{1}, {0, length - 1}});
       },
       just_one},
      {"largest codes", below_a_weight, below_a_weight},
      {"every digit d", many_largest_digits, many_largest_digits},
      {"end of a level", end_of_level, end_of_level},
      {"start of a level",
       [](N, N length, Choices&) {
         return word_of({{1, length - 1}, {2}});
       },
       end_of_level, true}};
  return all;
}

std::string long_request(const cases::Operation& operation, const Family& family, const Setting& setting,
                         std::int64_t length, Choices& choices) {
  const System system(setting.p);
  std::string line = operation.name + " " + std::to_string(setting.p);
  bool is_first = true;
  for (const cases::Parameter& parameter : operation.parameters) {
    line += ' ';
    if (parameter.sort == cases::Sort::tree) {
      line += setting.tree;
    } else if (parameter.sort == cases::Sort::tiling) {
      line += std::to_string(setting.q);
    } else if (parameter.sort == cases::Sort::boolean) {
      line += "true";
    } else if (parameter.sort == cases::Sort::integer) {
      line += std::to_string(integer_for(parameter, family, setting, length));
    } else {
      // The start of a level in sector 2 lies beside the end of one in sector 1.
      const Word word(system, (is_first ? family.first : family.later)(setting.p, length, choices));
      line += spell_argument(parameter, word, is_first ? 2 : 1);
      is_first = false;
    }
  }
  return line;
}

}  // namespace metallic::kit
