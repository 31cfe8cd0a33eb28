#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "metallic/code.hpp"
#include "unchecked.hpp"

namespace metallic {

/// The m_i that fit a machine integer, and with them the codes of small numbers.
class SmallWeights {
 public:
  explicit SmallWeights(System system) : system_(system) {
    std::int64_t lower = 0;
    for (std::int64_t product = 0; !__builtin_mul_overflow(weights_[top_], system.q(), &product); ++top_) {
      weights_[top_ + 1] = product - lower;
      lower = weights_[top_];
    }
  }

  /// Every number below m_top is small. It is at least 1.
  std::size_t top() const { return top_; }
  std::int64_t operator[](std::size_t place) const { return weights_[place]; }

  /// Needs 0 <= number < m_top.
  Code encode(std::int64_t number) const {
    std::size_t length = 0;
    while (weights_[length] <= number) ++length;
    Digits digits(length);
    for (std::size_t place = length; place-- > 0;) {
      digits[place] = number / weights_[place];
      number %= weights_[place];
    }
    return Unchecked::code(system_, std::move(digits));
  }

  /// Needs at most `top()` digits.
  std::int64_t decode(const Code& code) const {
    std::int64_t number = 0;
    for (std::size_t place = 0; place < code.size(); ++place) number += code[place] * weights_[place];
    return number;
  }

 private:
  System system_;
  /// The weights grow slowest at p = 5, where m_45 is the last to fit.
  std::array<std::int64_t, 46> weights_{1};
  std::size_t top_ = 0;
};

}  // namespace metallic
