#pragma once

#include <utility>

#include "metallic/code.hpp"

namespace metallic {

inline void drop_leading_zeros(Digits& digits) {
  while (!digits.empty() && digits.back() == 0) digits.pop_back();
}

/// The library's way round the checks of `Code`, for digits that it knows to be a code.
class Unchecked {
 public:
  static Code code(System system, Digits digits) {
    Code code(system);
    code.digits_ = std::move(digits);
    drop_leading_zeros(code.digits_);
    return code;
  }

  static Digits release(Code code) { return std::move(code.digits_); }
};

}  // namespace metallic
