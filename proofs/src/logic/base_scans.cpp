#include "logic/base_scans.hpp"

#include <stdexcept>

#include "metallic/proofs/language.hpp"
#include "metallic/steps/order.hpp"
#include "metallic/steps/pattern.hpp"

namespace metallic::proofs {
namespace {

/// Two tracks, with one rule for place 0 and another for the rest.
Scan last_digit_scan(Condition (*last)(const Terms& digit), Condition (*others)(const Terms& digit)) {
  return {
      .arguments = 2,
      .registers = {rising(0, 1)},
      .below = [](const Terms& state) { return state[0] == 1; },
      .step =
          [=](const Place& at) {
            return Step{{0}, (at.state[0] == 1 && last(at.digit)) || (at.state[0] == 0 && others(at.digit))};
          }};
}

Condition digits_agree(const Terms& digit) { return digit[0] == digit[1]; }
Condition second_is_zero(const Terms& digit) { return digit[1] == 0; }

}  // namespace

Scan order_scan(unsigned signs) {
  return {
      .arguments = 2,
      .registers = {falling(-1, 1)},
      .below =
          [=](const Terms& state) {
            const auto allows = [&](unsigned sign) { return Term(signs & sign) != 0; };
            return (state[0] < 0 && allows(kLess)) || (state[0] == 0 && allows(kEqual)) ||
                   (state[0] > 0 && allows(kGreater));
          },
      .above = [](const Terms& state) { return state[0] == 0; },
      .step =
          [](const Place& at) { return Step{{steps::order_step(at.state[0], at.digit[0], at.digit[1])}}; }};
}

Scan valid_scan() {
  return {
      .registers = {rising(steps::kCold, steps::kForbidden)},
      .below = [](const Terms& state) { return state[0] == steps::kCold; },
      .above = [](const Terms& state) { return state[0] != steps::kForbidden; },
      .step = [](const Place& at) { return Step{{steps::pattern_step(at.q, at.state[0], at.digit[0])}}; }};
}

Scan scan_of_symbol(const std::string& name) {
  if (name == "drop") return last_digit_scan(second_is_zero, digits_agree);
  if (name == "signature") return last_digit_scan(digits_agree, second_is_zero);
  if (name == "append0" || name == "same_word") return last_digit_scan(digits_agree, digits_agree);
  throw std::logic_error(name + " has neither a definition nor a scan");
}

}  // namespace metallic::proofs
