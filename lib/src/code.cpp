#include "metallic/code.hpp"

#include <algorithm>
#include <string>

#include "metallic/error.hpp"
#include "metallic/steps/order.hpp"
#include "metallic/steps/pattern.hpp"
#include "unchecked.hpp"

namespace metallic {
namespace {

/// `high` is the place of the pattern's upper d.
[[noreturn]] void refuse_pattern(System system, const Digits& digits, std::size_t high) {
  constexpr std::size_t kMostShown = 8;
  std::size_t low = high - 1;
  while (digits[low] != system.d()) --low;
  const std::string d = std::to_string(system.d());
  const std::string c = std::to_string(system.c());
  const std::size_t run = high - low - 1;
  std::string pattern = d + ".";
  for (std::size_t i = 0; i < std::min(run, kMostShown); ++i) pattern += c + ".";
  if (run > kMostShown) pattern += "(...).";
  throw Error("not a code: the forbidden pattern " + pattern + d + " stands at digits " +
              std::to_string(digits.size() - high) + " to " + std::to_string(digits.size() - low) +
              " from the left (normalize removes it)");
}

}  // namespace

Word::Word(System system, Digits digits) : system_(system), digits_(std::move(digits)) {
  for (const Digit digit : digits_) {
    if (digit < 0 || digit > system.d()) {
      throw Error("digit " + std::to_string(digit) + " is out of range: p = " + std::to_string(system.p()) +
                  " has digits 0 to " + std::to_string(system.d()));
    }
  }
  drop_leading_zeros(digits_);
}

Code::Code(Word word) : system_(word.system()), digits_(std::move(word).digits()) {
  Digit state = steps::kCold;
  for (std::size_t place = 0; place < size(); ++place) {
    state = steps::pattern_step(system_.q(), state, digits_[place]);
    if (state == steps::kForbidden) refuse_pattern(system_, digits_, place);
  }
}

std::strong_ordering Code::operator<=>(const Code& other) const {
  require_same(system_, other.system_);
  Digit order = 0;
  for (std::size_t place = std::max(size(), other.size()); order == 0 && place-- > 0;) {
    order = steps::order_step(order, (*this)[place], other[place]);
  }
  return order <=> 0;
}

}  // namespace metallic
