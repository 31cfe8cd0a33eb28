#pragma once

#include <string>
#include <string_view>

#include "metallic/cases/case.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::cases {

using oracles::Number;

/// The value of a word or a code of the case.
inline Number number_of(const Case& input, std::string_view name) {
  return oracles::value_of(input.p, input.digits(name));
}

/// The code of a number in the protocol's spelling.
inline std::string spell_code(std::int64_t p, const Number& number) {
  return spell(oracles::greedy_code(p, number));
}

}  // namespace metallic::cases
