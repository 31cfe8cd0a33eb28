#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "metallic/cases/numbers.hpp"
#include "metallic/claims/claim.hpp"
#include "metallic/claims/working.hpp"

namespace metallic::claims {

using cases::Case;
using cases::Digits;
using cases::Number;

/// `working` gives the lines of prose that explain a failure; it is only called for one.
template <class Working>
Outcome equal_numbers(const Number& claimed, const Number& actual, const Working& working) {
  return claimed == actual ? holds() : fails({claimed.str(), actual.str(), working()});
}

Outcome equal_numbers(const Number& claimed, const Number& actual);

/// Whether `word` is the code of `number`.
Outcome is_code_of(std::int64_t p, const Digits& word, const Number& number);

}  // namespace metallic::claims
