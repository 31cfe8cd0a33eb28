#pragma once

#include <cstdint>

namespace metallic {

/// Signed, with room for the sum of two digits and their carries at the largest p.
using Digit = std::int64_t;

/// The numeration system, and with it the trees and tilings, of one p.
class System {
 public:
  static constexpr std::int64_t kSmallestP = 5;
  static constexpr std::int64_t kLargestP = 1'000'000'000'000'000'000;

  /// Throws `Error` unless 5 <= p <= 10^18.
  explicit System(std::int64_t p);

  std::int64_t p() const { return p_; }
  /// The number of sons of a white node, and the factor of the recurrence.
  Digit q() const { return p_ - 2; }
  /// The largest digit.
  Digit d() const { return p_ - 3; }
  Digit c() const { return p_ - 4; }

  bool operator==(const System&) const = default;

 private:
  std::int64_t p_;
};

/// Throws `Error` when values of two systems meet.
void require_same(System a, System b);

}  // namespace metallic
