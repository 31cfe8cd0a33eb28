#pragma once

#include "metallic/steps/choose.hpp"

namespace metallic::steps {

/// From the high end, starting at 0: the sign of a - b, which the first difference decides.
template <class D>
constexpr D order_step(const D& order, const D& a, const D& b) {
  return choose(order != 0, order, one_if<D>(a > b) - one_if<D>(a < b));
}

}  // namespace metallic::steps
