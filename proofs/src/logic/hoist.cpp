#include "logic/hoist.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

/// By variable; none is 0.
using Factors = std::map<std::size_t, Number>;

Factors opposite_factors(Factors factors) {
  for (auto& own : factors) own.second = -own.second;
  return factors;
}

void for_each_sum(std::vector<Sum>& sums, const std::function<void(Sum&)>& visit) {
  for (Sum& sum : sums) {
    visit(sum);
    for (Summand& summand : sum.summands) for_each_sum(summand.arguments, visit);
  }
}

void for_each_sum(Formula& formula, const std::function<void(Sum&)>& visit) {
  Budget::tick();
  for_each_sum(formula.arguments, visit);
  for (Formula& part : formula.parts) for_each_sum(part, visit);
}

void list_bound(const Formula& formula, std::set<std::size_t>& bound) {
  if (formula.shape == Shape::exists) bound.insert(formula.variable);
  for (const Formula& part : formula.parts) list_bound(part, bound);
}

/// A new variable in such a formula might have to be read at two offsets.
bool shifts_a_code(const Formula& formula) {
  bool found = false;
  for_each_summand(formula, [&](const Summand& summand) {
    const Symbol* function = summand.function;
    found = found || (function != nullptr &&
                      (function->name == "q*" || function->offsets.front() != function->offsets.back()));
  });
  return found;
}

class Hoister {
 public:
  explicit Hoister(std::vector<Variable>& variables) : variables_(variables) {}

  void rewrite(Formula& formula) {
    const std::size_t outer = natural_.size();
    if (formula.shape == Shape::conjunction || formula.shape == Shape::disjunction) {
      for (const Formula& part : formula.parts) assume(part, formula.shape == Shape::conjunction);
    }
    const std::vector<Formula> definitions = formula.shape == Shape::exists && !shifts_a_code(formula)
                                                 ? take_sums_out(formula)
                                                 : std::vector<Formula>{};
    for (Formula& part : formula.parts) rewrite(part);
    natural_.resize(outer);
    for (const Formula& definition : definitions) {
      const bool negated = std::exchange(formula.negated, false);
      Formula body{.shape = Shape::conjunction, .parts = {definition, std::move(formula)}};
      formula = some_such(definition.arguments.front().summands.front().variable, std::move(body));
      formula.negated = negated;
    }
  }

 private:
  bool is_number(const Summand& summand) const {
    return summand.function == nullptr && !variables_[summand.variable].is_parameter &&
           !variables_[summand.variable].is_word;
  }

  Factors factors_of(const Sum& sum, const std::set<std::size_t>& left_out) const {
    Factors factors;
    for (const Summand& summand : sum.summands) {
      if (is_number(summand) && !left_out.contains(summand.variable))
        factors[summand.variable] += summand.factor;
    }
    std::erase_if(factors, [](const auto& own) { return own.second == 0; });
    return factors;
  }

  /// Its neighbours only matter where a part of a conjunction is true, or one of a disjunction false.
  void assume(const Formula& part, bool truth) {
    if (part.shape != Shape::atom || part.signs == 0) return;
    const Sum& sum = part.arguments.front();
    const auto is_plain = [&](const Summand& summand) { return is_number(summand); };
    if (sum.p_factor != 0 || !std::all_of(sum.summands.begin(), sum.summands.end(), is_plain)) return;
    const unsigned signs = truth != part.negated ? part.signs : ~part.signs;
    const int slack = (signs & kEqual) == 0 ? 1 : 0;
    if ((signs & kLess) == 0 && sum.constant <= slack) natural_.push_back(factors_of(sum, {}));
    if ((signs & kGreater) == 0 && sum.constant >= -slack)
      natural_.push_back(opposite_factors(factors_of(sum, {})));
  }

  bool is_natural(const Factors& factors) const {
    const auto is_at_least = [&](const Factors& known) {
      Factors rest = factors;
      for (const auto& own : known) rest[own.first] -= own.second;
      return std::all_of(rest.begin(), rest.end(), [](const auto& own) { return own.second >= 0; });
    };
    return std::any_of(natural_.begin(), natural_.end(), is_at_least);
  }

  /// Returns `t = sum` for each new variable t, which is the first summand.
  std::vector<Formula> take_sums_out(Formula& quantifier) {
    std::set<std::size_t> bound;
    list_bound(quantifier, bound);
    std::map<Factors, std::size_t> taken;
    std::set<std::size_t> before;
    std::set<std::size_t> kept;
    for_each_sum(quantifier, [&](const Sum& sum) {
      const Factors outer = factors_of(sum, bound);
      const Factors turned = is_natural(outer) ? outer : opposite_factors(outer);
      const bool take = outer.size() > 1 && is_natural(turned);
      if (take) taken[turned];
      for (const auto& own : outer) {
        before.insert(own.first);
        if (!take) kept.insert(own.first);
      }
    });
    if (kept.size() + taken.size() > before.size()) return {};

    std::vector<Formula> definitions;
    for (auto& entry : taken) {
      entry.second = variables_.size();
      variables_.push_back({"sum"});
      Sum difference{.summands = {{.factor = -1, .variable = entry.second}}};
      for (const auto& own : entry.first)
        difference.summands.push_back({.factor = own.second, .variable = own.first});
      definitions.push_back({.signs = kEqual, .arguments = {difference}});
    }
    for_each_sum(quantifier, [&](Sum& sum) {
      const Factors outer = factors_of(sum, bound);
      const bool as_it_is = taken.contains(outer);
      const auto found = taken.find(as_it_is ? outer : opposite_factors(outer));
      if (found == taken.end()) return;
      std::erase_if(sum.summands,
                    [&](const Summand& own) { return is_number(own) && !bound.contains(own.variable); });
      sum.summands.insert(sum.summands.begin(), {.factor = as_it_is ? 1 : -1, .variable = found->second});
    });
    return definitions;
  }

  std::vector<Variable>& variables_;
  /// Sums that are at least 0 wherever the formula in hand matters.
  std::vector<Factors> natural_{Factors{}};
};

}  // namespace

void hoist_sums(Statement::Syntax& syntax) { Hoister(syntax.variables).rewrite(syntax.failure); }

}  // namespace metallic::proofs
