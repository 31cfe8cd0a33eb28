#pragma once

#include <string>
#include <vector>

#include "metallic/language/algorithm.hpp"

// From the text of an algorithm to statements that prove it; docs/method.md has the method.
namespace metallic::conditions {

struct Condition {
  /// What it secures, such as `ensures r = n - 1`.
  std::string name;
  /// It holds if any one does. Each has more hypotheses than the one before, and the last has all.
  /// An input with the name of a parameter is that parameter at the start; a place k is the code 1 0^k.
  std::vector<language::Statement> forms;
  /// The algorithm whose condition it is, and which of them.
  const language::Algorithm* algorithm = nullptr;
  std::size_t number = 0;
};

/// If there is no obstacle and every condition holds at a p, so does the algorithm: whenever `requires` is
/// met, it stops without a fault, with results of their types that meet `ensures`.
struct Conditions {
  /// Those of the algorithms that it calls come first.
  std::vector<Condition> list{};
  /// Sentences on what no condition could be made for.
  std::vector<std::string> obstacles{};
  /// Sentences on what to add, should a condition fail.
  std::vector<std::string> advice{};
};

Conditions conditions_of(const language::Algorithm& algorithm);

}  // namespace metallic::conditions
