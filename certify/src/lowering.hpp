#pragma once

#include "relations.hpp"

namespace metallic::certify {

/// From a formula to its goal. Each subterm gets a variable, which is quantified around its atom.
class Lowering {
 public:
  /// Adds the variables of the text to the goal. Its symbols of trees have the placement, if there is one.
  Lowering(Goal& goal, const PRange& range, const std::vector<language::Variable>& variables,
           std::optional<Placement> placement = {});

  /// What a counterexample satisfies, without the outer quantifiers of the variables in `opened`.
  FormulaId failure_of(const language::Formula& failure, const std::set<std::size_t>& opened);

 private:
  /// Factors times the values of variables, plus a factor times q, plus a constant.
  struct Combination {
    std::map<std::size_t, Number> factors{};
    Number of_q = 0;
    Number constant = 0;

    static Combination of(std::size_t variable) { return {{{variable, 1}}}; }
    Combination& add(const Number& factor, const Combination& other);
  };
  /// New variables in their order, each with what defines it.
  using Scope = std::vector<std::pair<std::size_t, FormulaId>>;

  FormulaId lowered(const language::Formula& formula, bool outer);
  FormulaId joined(const language::Formula& formula, std::vector<FormulaId>& parts, bool outer);
  FormulaId any(std::vector<FormulaId> parts);
  FormulaId narrowly_exists(std::size_t variable, FormulaId body);
  FormulaId closed(Scope scope, FormulaId body);
  /// A new variable, of which `definition` holds.
  std::size_t some(Scope& scope, const std::function<FormulaId(std::size_t)>& definition,
                   bool is_word = false);

  FormulaId atom(const language::Formula& formula);
  FormulaId scan_atom(const std::string& name, const language::Scan& scan,
                      const std::vector<std::size_t>& variables, const std::string& identity = "");
  FormulaId pattern_atom(const std::shared_ptr<const language::Pattern>& pattern, std::size_t variable);
  FormulaId symbol_atom(const std::string& symbol, const std::vector<language::Sum>& ranks,
                        const std::vector<std::size_t>& variables);

  // These are in sums.cpp.
  /// Nothing if it has a variable that is no parameter.
  std::optional<Constant> constant_of(const Combination& sum) const;
  FormulaId compared(Combination sum, unsigned signs);
  FormulaId is_multiple(std::size_t whole, const Number& factor, std::size_t variable);
  std::size_t q_variable(Scope& scope);
  /// It has no value if the sum is negative.
  std::size_t variable_of(const Combination& sum, Scope& scope);
  std::size_t argument(const language::Sum& sum, Scope& scope);
  Combination combination(const language::Sum& sum, Scope& scope);
  Combination value_of(const language::Summand& summand, Scope& scope);
  Combination times_q(Combination sum, Scope& scope);
  Combination quotient(const Combination& dividend, const Number& divisor, Scope& scope);

  Goal& goal_;
  const PRange& range_;
  std::optional<Placement> placement_;
  std::set<std::size_t> opened_;
  /// The number in the goal of the first variable of the text.
  std::size_t base_;
  /// The variables of the goal below this are parameters. A definition has none.
  std::size_t parameters_ = 0;
  /// A parameter for each time that one has been added to a variable.
  std::vector<std::size_t> summed_;
};

}  // namespace metallic::certify
