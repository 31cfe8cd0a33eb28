#pragma once

#include <optional>
#include <string>
#include <vector>

#include "metallic/language/statement.hpp"
#include "metallic/system.hpp"

// Formulas on the oracles alone.
namespace metallic::meaning {

/// One p and, for each input of a statement, its code or word: low end first, without leading zeros.
struct Assignment {
  std::int64_t p = 0;
  std::vector<std::vector<Digit>> digits{};
};

/// How long quantifiers are searched: briefly for one test among thousands, or thoroughly.
enum class Search { brief, thorough };

/// The truth of the statement at one point. Nothing if the oracles cannot tell, as when an inner quantifier
/// has no small bound.
std::optional<bool> holds_on_oracles(const language::Statement& statement, const Assignment& assignment,
                                     Search search = Search::thorough);

/// Looks for one among small values and the first few p from `low` to `high`.
std::optional<Assignment> small_counterexample(const language::Statement& statement, std::int64_t low,
                                               std::int64_t high);

/// The number that a code or a word stands for, in decimal.
std::string decimal_value(std::int64_t p, const std::vector<Digit>& digits);
/// Such as `4.0.4`.
std::string dotted(const std::vector<Digit>& digits);
/// Such as `p = 5, n = 12`. Words are dotted.
std::string describe(const language::Statement& statement, const Assignment& assignment);

}  // namespace metallic::meaning
