#include <fmt/format.h>

#include <algorithm>

#include "metallic/certify/format.hpp"
#include "metallic/error.hpp"
#include "relations.hpp"

// From a statement to its goal. Each subterm gets a variable, which is quantified around its atom.
namespace metallic::certify {

using namespace language;

namespace {

constexpr int kLargestFactor = 3;
constexpr int kLargestConstant = 3;

std::string name_of_signs(unsigned signs) {
  return std::string(signs & kLess ? "<" : "") + (signs & kGreater ? ">" : "") + (signs & kEqual ? "=" : "");
}

/// Factors times the values of variables, plus a factor times q, plus a constant.
struct Combination {
  std::map<std::size_t, Number> factors{};
  Number of_q = 0;
  Number constant = 0;

  Combination& add(const Number& factor, const Combination& other) {
    for (const auto& term : other.factors) factors[term.first] += factor * term.second;
    std::erase_if(factors, [](const auto& term) { return term.second == 0; });
    of_q += factor * other.of_q;
    constant += factor * other.constant;
    return *this;
  }
};

Combination just(std::size_t variable) { return {{{variable, 1}}}; }

/// New variables in their order, each with what defines it.
using Scope = std::vector<std::pair<std::size_t, FormulaId>>;

class Lowering {
 public:
  Lowering(Goal& goal, const PRange& range, const std::set<std::size_t>& opened,
           const std::vector<Variable>& variables)
      : goal_(goal), range_(range), opened_(opened), base_(goal.is_word.size()) {
    for (const Variable& variable : variables) {
      if (variable.is_parameter) throw Error("the checker has no automata with parameters");
      fresh(variable.is_word);
    }
  }

  FormulaId lowered(const Formula& formula, bool outer) {
    outer = outer && !formula.negated && formula.shape != Shape::equivalence;
    std::vector<FormulaId> parts;
    parts.reserve(formula.parts.size());
    for (const Formula& part : formula.parts) parts.push_back(lowered(part, outer));
    const FormulaId plain = joined(formula, parts, outer);
    return formula.negated ? negated(plain) : plain;
  }

 private:
  FormulaId joined(const Formula& formula, std::vector<FormulaId>& parts, bool outer) {
    if (formula.shape == Shape::atom) return atom(formula);
    if (formula.shape == Shape::conjunction) return goal_.all(parts);
    if (formula.shape == Shape::exists) {
      const std::size_t variable = base_ + formula.variable;
      if (outer) goal_.outer.insert(variable);
      return outer && opened_.contains(variable) ? parts[0] : narrowly_exists(variable, parts[0]);
    }
    if (formula.shape == Shape::equivalence)
      parts = {goal_.all(parts), goal_.all({negated(parts[0]), negated(parts[1])})};
    for (FormulaId& part : parts) part = negated(part);
    return negated(goal_.all(parts));
  }

  FormulaId narrowly_exists(std::size_t variable, FormulaId body) {
    if (is_negated(body) || goal_.node(body).kind != Goal::Node::Kind::all)
      return goal_.exists(variable, body);
    std::vector<FormulaId> inside;
    std::vector<FormulaId> outside;
    for (const FormulaId part : goal_.node(body).parts)
      (goal_.mentions(part, variable) ? inside : outside).push_back(part);
    outside.push_back(goal_.exists(variable, goal_.all(inside)));
    return goal_.all(outside);
  }

  FormulaId closed(Scope scope, FormulaId body) {
    for (; !scope.empty(); scope.pop_back())
      body = narrowly_exists(scope.back().first, goal_.all({scope.back().second, body}));
    return body;
  }

  std::size_t fresh(bool is_word = false) {
    constexpr std::size_t kMostVariables = 5000;
    if (goal_.is_word.size() == kMostVariables) throw Error("the statement has too many subterms");
    goal_.is_word.push_back(is_word);
    return goal_.is_word.size() - 1;
  }

  /// A new variable, of which `definition` holds.
  std::size_t some(Scope& scope, const std::function<FormulaId(std::size_t)>& definition,
                   bool is_word = false) {
    const std::size_t variable = fresh(is_word);
    scope.emplace_back(variable, definition(variable));
    return variable;
  }

  FormulaId scan_atom(const std::string& name, const Scan& scan, const std::vector<std::size_t>& variables,
                      const std::string& identity = "") {
    goal_.relations.try_emplace(name, Relation{name + identity, std::vector<int>(variables.size()), scan});
    return goal_.atom(name, variables);
  }

  FormulaId pattern_atom(const std::shared_ptr<const Pattern>& pattern, std::size_t variable) {
    std::string name = "matches:" + pattern->text;
    std::replace_if(
        name.begin(), name.end(), [](char letter) { return letter <= ' '; }, '~');
    goal_.relations.try_emplace(name, Relation{.identity = name, .offsets = {0}, .pattern = pattern});
    return goal_.atom(name, {variable});
  }

  FormulaId symbol_atom(const std::string& name, const std::vector<std::size_t>& variables) {
    if (goal_.relations.contains(name)) return goal_.atom(name, variables);
    std::optional<Relation> relation = copying_relation(name);
    if (!relation) {
      const Statement::Syntax syntax = parse_syntax(definition_of(name), Relations(), {"x", "y"});
      Lowering inner(goal_, range_, opened_, syntax.variables);
      relation = {.offsets = std::vector<int>(variables.size()),
                  .definition = negated(inner.lowered(syntax.failure, false)),
                  .first_variable = inner.base_};
    }
    goal_.relations[name] = *relation;
    return goal_.atom(name, variables);
  }

  std::size_t q_variable(Scope& scope) {
    return some(scope, [&](std::size_t q) {
      return pattern_atom(std::make_shared<Pattern>(parse_pattern("1 0", 0)), q);
    });
  }

  std::size_t literal_variable(Scope& scope, const Number& number) {
    return some(scope, [&](std::size_t variable) {
      return scan_atom("literal:" + number.str(), literal_scan(number, range_), {variable},
                       " " + to_string(range_));
    });
  }

  FormulaId compared(Combination sum, unsigned signs) {
    if (sum.factors.empty()) {
      if (abs(sum.of_q) + abs(sum.constant) > INT64_MAX / 2) throw Error("a bound on p is too large");
      return scan_atom(
          fmt::format("bound:{}q,{}{}0", sum.of_q.str(), sum.constant.str(), name_of_signs(signs)),
          bound_scan(sum.of_q.convert_to<std::int64_t>(), sum.constant.convert_to<std::int64_t>(), signs),
          {});
    }
    Scope scope;
    if (sum.of_q != 0) sum.factors[q_variable(scope)] = sum.of_q;
    if (abs(sum.constant) > kLargestConstant) {
      sum.factors[literal_variable(scope, abs(sum.constant))] = sum.constant.sign();
      sum.constant = 0;
    }
    std::vector<std::size_t> variables;
    std::vector<int> factors;
    for (std::pair<std::size_t, Number> term : sum.factors) {
      if (abs(term.second) > kLargestFactor) {
        term = {
            some(scope, [&](std::size_t whole) { return by_doubling(term.first, abs(term.second), whole); }),
            term.second.sign()};
      }
      variables.push_back(term.first);
      factors.push_back(term.second.convert_to<int>());
    }
    if (variables.size() > kMostTracks) throw Error("a comparison has too many summands");
    const int constant = sum.constant.convert_to<int>();
    if (constant == 0 && factors == std::vector{-1, 1}) {
      std::swap(variables[0], variables[1]);
      std::swap(factors[0], factors[1]);
    }
    const bool of_codes = std::none_of(variables.begin(), variables.end(),
                                       [&](std::size_t variable) { return goal_.is_word[variable]; });
    if (constant == 0 && factors == std::vector{1, -1} && of_codes)
      return closed(scope, scan_atom("order:" + name_of_signs(signs), order_scan(signs), variables));
    const std::string name =
        fmt::format("linear:{},{}{}0", fmt::join(factors, ","), constant, name_of_signs(signs));
    return closed(scope, scan_atom(name, linear_scan(factors, constant, signs), variables));
  }

  /// `whole` is the factor times the variable.
  FormulaId by_doubling(std::size_t variable, const Number& factor, std::size_t whole) {
    if (msb(factor) >= 64) throw Error("a factor is too large");
    Scope scope;
    const std::size_t half = variable_of({{{variable, factor / 2}}}, scope);
    const Combination rest = Combination{{{half, 2}, {whole, -1}}}.add(factor % 2, just(variable));
    return closed(scope, compared(rest, kEqual));
  }

  /// It has no value if the sum is negative.
  std::size_t variable_of(const Combination& sum, Scope& scope) {
    if (sum.factors.size() == 1 && sum.of_q == 0 && sum.constant == 0 && sum.factors.begin()->second == 1 &&
        !goal_.is_word[sum.factors.begin()->first])
      return sum.factors.begin()->first;
    return some(scope,
                [&](std::size_t value) { return compared(Combination(sum).add(-1, just(value)), kEqual); });
  }

  std::size_t argument(const Sum& sum, Scope& scope) {
    const Combination value = combination(sum, scope);
    return sum.is_word ? value.factors.begin()->first : variable_of(value, scope);
  }

  Combination combination(const Sum& sum, Scope& scope) {
    Combination total{{}, sum.p_factor, sum.constant + 2 * sum.p_factor};
    for (const Summand& summand : sum.summands) total.add(summand.factor, value_of(summand, scope));
    return total;
  }

  Combination value_of(const Summand& summand, Scope& scope) {
    if (summand.function == nullptr) return just(base_ + summand.variable);
    if (!summand.ranks.empty()) throw Error("the checker has no automata for placed trees");
    const std::string& name = summand.function->name;
    if (summand.function != find_symbol(name)) throw Error("the checker has no automaton for '" + name + "'");
    const Sum& first = summand.arguments.front();
    if (name == "value") return combination(first, scope);
    if (name == "q*") return times_q(combination(first, scope), scope);
    if ((name == "/" || name == "mod") && summand.arguments[1].is_literal()) {
      Combination dividend = combination(first, scope);
      const Combination whole = quotient(dividend, summand.arguments[1].constant, scope);
      return name == "/" ? whole : dividend.add(-summand.arguments[1].constant, whole);
    }
    const auto definition = [&](std::size_t value) {
      Scope inner;
      const FormulaId applied = symbol_atom(name, {argument(first, inner), value});
      return closed(inner, applied);
    };
    return just(some(scope, definition, first.is_word && name != "signature"));
  }

  /// As q m_i = m_(i+1) + m_(i-1), q x is append0(x) + drop(x).
  Combination times_q(Combination sum, Scope& scope) {
    Combination product{.of_q = sum.constant};
    if (sum.of_q != 0) sum.factors[q_variable(scope)] = sum.of_q;
    for (const auto& term : sum.factors) {
      for (const char* shift : {"append0", "drop"}) {
        const auto definition = [&](std::size_t value) { return symbol_atom(shift, {term.first, value}); };
        product.factors[some(scope, definition, goal_.is_word[term.first])] = term.second;
      }
    }
    return product;
  }

  /// A quotient that may be negative is the difference of two variables.
  Combination quotient(const Combination& dividend, const Number& divisor, Scope& scope) {
    Combination whole;
    if (dividend.of_q < 0 || dividend.constant < 0 ||
        std::any_of(dividend.factors.begin(), dividend.factors.end(),
                    [](const auto& term) { return term.second < 0; }))
      whole.factors[some(scope, [](std::size_t) { return kTrue; })] = -1;
    some(scope, [&](std::size_t added) {
      Scope inner;
      const std::size_t rest =
          variable_of(Combination(dividend).add(-divisor, whole.add(1, just(added))), inner);
      const FormulaId small = compared({{{rest, 1}}, 0, -divisor}, kLess);
      return closed(inner, small);
    });
    return whole;
  }

  FormulaId atom(const Formula& formula) {
    if (!formula.ranks.empty()) throw Error("the checker has no automata for placed trees");
    Scope scope;
    std::vector<std::size_t> variables;
    for (std::size_t i = 0; formula.signs == 0 && i < formula.arguments.size(); ++i)
      variables.push_back(argument(formula.arguments[i], scope));
    const FormulaId bare =
        formula.signs != 0 ? compared(combination(formula.arguments.front(), scope), formula.signs)
        : formula.pattern  ? pattern_atom(formula.pattern, variables.front())
        : formula.relation ? scan_atom("scan:" + formula.relation->scan.name, formula.relation->scan,
                                       variables, " " + std::to_string(formula.relation->serial))
                           : symbol_atom(formula.predicate->name, variables);
    return closed(scope, bare);
  }

  Goal& goal_;
  const PRange& range_;
  const std::set<std::size_t>& opened_;
  /// The number in the goal of the first variable of the text.
  std::size_t base_;
};

}  // namespace

Goal goal_of(const Statement& statement, const PRange& range, const std::set<std::size_t>& opened) {
  Goal goal;
  goal.failure =
      Lowering(goal, range, opened, statement.syntax().variables).lowered(statement.syntax().failure, true);
  return goal;
}

}  // namespace metallic::certify
