#pragma once

#include <string>
#include <vector>

namespace metallic::bench {

struct Theorem {
  std::string name;
  std::string formula;
  bool is_plain_arithmetic = false;
  /// What Walnut 6.2.0 took at p = 5 and at p = 7, on another machine and without the start of its JVM; 0 if
  /// it was not timed.
  double walnut_seconds_at_5 = 0;
  double walnut_seconds_at_7 = 0;
};

/// All are true for every p.
inline std::vector<Theorem> theorems() {
  const std::string agree =
      "def agree(a, b, size) := forall t: t < size -> (black(a + t) <-> black(b + t)); ";
  return {{"addition is associative", "a + (b + c) = (a + b) + c", true, 0.14},
          {"a number is even or odd", "exists h: n = h + h or n = h + h + 1", true, 0.04},
          {"coins of 3 and 5", "n > 7 -> exists a, b: 3 * a + 5 * b = n", true, 0.27},
          {"coins of 6, 9 and 20", "n > 43 -> exists a, b, c: 6 * a + 9 * b + 20 * c = n", true},
          {"coins of 101 and 103", "n > 10199 -> exists a, b: 101 * a + 103 * b = n", true},
          {"division by 7", "exists k: 7 * k <= n < 7 * k + 7", true, 0.15},
          {"division by 10^30", "n = n / 10^30 * 10^30 + n mod 10^30", true},
          {"a bound, doubled", "n > 5000 -> n + n > 10000", true, 0.09},
          {"the colour word has a square",
           agree + "exists a, size: a > 0 and size > 0 and agree(a, a + size, size)", false, 0.21, 1.38},
          {"each of its factors comes again", agree + "a > 0 -> exists b: b > a and agree(a, b, size)", false,
           0.40, 3.05},
          {"it has a palindrome of each length",
           "exists a: a > 0 and forall t: t < size -> (black(a + t) <-> black(a + size - 1 - t))", false,
           0.31, 1.58},
          {"the father is nearly additive",
           "a > 0 and b > 0 -> father(a) + father(b) - 1 <= father(a + b) <= father(a) + father(b) + 2"}};
}

}  // namespace metallic::bench
