#include "compare.hpp"

namespace metallic::claims {

Outcome equal_numbers(const Number& claimed, const Number& actual) {
  return equal_numbers(claimed, actual, [] { return std::vector<std::string>(); });
}

Outcome is_code_of(std::int64_t p, const Digits& word, const Number& number) {
  const Digits code = oracles::greedy_code(p, number);
  if (cases::trimmed(word) == code) return holds();
  return fails({cases::spell(word),
                cases::spell(code),
                {weights_line(p, std::ssize(code)), value_line(p, code), value_line(p, word)}});
}

}  // namespace metallic::claims
