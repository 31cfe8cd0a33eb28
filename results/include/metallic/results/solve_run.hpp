#pragma once

#include <string>
#include <vector>

#include "metallic/results/counterexample.hpp"

namespace metallic::results {

struct SolveRun {
  struct Solution {
    /// Decimal.
    Inputs values{};
    /// The code or word of each, such as "2.0.1".
    Inputs digits{};
  };

  std::string version{};
  std::string formula{};
  std::string p{};
  /// By the sum of their values.
  std::vector<Solution> solutions{};
  bool has_more = false;
  std::vector<std::string> warnings{};
  /// The limit that was hit. Unless it is empty, nothing is known of the solutions.
  std::string message{};
};

}  // namespace metallic::results
