#pragma once

#include "relations.hpp"

namespace metallic::conditions {

/// What all formulas about one algorithm share.
struct Workspace {
  Variables variables{};
  Atoms atoms{};
  Effort effort{};
};

/// Puts terms in place of the variables of a clause. A place is then still an integer.
class Substitution {
 public:
  Substitution(const Clause& clause, std::map<std::size_t, Sum> terms, Variables& variables)
      : clause_(clause), terms_(std::move(terms)), variables_(variables) {}

  /// Comparisons of literals are worked out.
  Formula operator()(const Formula& formula, int depth = 0);
  Sum operator()(const Sum& sum);

 private:
  const Clause& clause_;
  std::map<std::size_t, Sum> terms_;
  Variables& variables_;
};

/// With like terms gathered, even those that may be undefined if `all`.
Sum gathered(const Sum& sum, const Variables& variables, bool all = false);
Formula comparison(const Sum& difference, unsigned signs);
/// With `true` and `false` worked out.
Formula combined(Shape shape, std::vector<Formula> parts);
Formula exists(std::size_t variable, Formula body);
/// Equal only for formulas that say the same.
std::string key_of(const Formula& formula, const Variables& variables);
/// The free ones.
std::set<std::size_t> variables_in(const Formula& formula);

/// That a variable is the code 1 0^k of a place k, or else 0 for the place -1.
Formula is_place(std::size_t variable, bool may_be_below_zero, const Variables& variables);

/// The formula in the decidable language: each place becomes such a code, and each atom about places and
/// digits a scan. Throws `Obstacle`.
Formula lowered(const Formula& formula, Workspace& workspace);

}  // namespace metallic::conditions
