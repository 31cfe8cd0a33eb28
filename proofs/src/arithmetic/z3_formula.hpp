#pragma once

#include <z3++.h>

#include "guards/budget.hpp"
#include "metallic/proofs/language.hpp"

namespace metallic::proofs {

inline z3::expr numeral_of(z3::context& context, const Number& number) {
  return context.int_val(number.str().c_str());
}

/// Writes a formula for Z3 with as few quantifiers as it can.
class FormulaWriter {
 public:
  FormulaWriter(z3::context& context, const Statement::Syntax& syntax)
      : inputs(context),
        facts(context),
        context_(context),
        values_(syntax.variables.size(), context.int_val(0)) {
    for (const std::size_t input : syntax.inputs) {
      inputs.push_back(values_[input] = fresh());
      facts.push_back(values_[input] >= 0);
    }
    facts.push_back(formula(syntax.failure, true));
  }

  z3::expr_vector inputs;
  z3::expr_vector facts;
  bool has_quantifiers = false;
  bool is_linear = true;

 private:
  /// What an atom needs beside its terms.
  struct Needs {
    z3::expr_vector quotients;
    z3::expr_vector definitions;
    z3::expr_vector conditions;
  };

  z3::expr fresh() { return context_.int_const(("x" + std::to_string(names_++)).c_str()); }

  /// A quantifier that `is_outer` could stand in front, and so becomes a constant.
  z3::expr formula(const Formula& part, bool is_outer) {
    Budget::tick();
    if (part.shape == Shape::atom) return atom(part);
    if (part.shape == Shape::exists) return quantified(part, is_outer && !part.negated);
    z3::expr_vector parts(context_);
    for (const Formula& inner : part.parts)
      parts.push_back(formula(inner, is_outer && part.shape != Shape::equivalence));
    if (part.shape == Shape::equivalence) return parts[0] == parts[1];
    if (parts.empty()) return context_.bool_val(part.shape == Shape::conjunction);
    return part.shape == Shape::conjunction ? z3::mk_and(parts) : z3::mk_or(parts);
  }

  z3::expr quantified(const Formula& part, bool is_outer) {
    const z3::expr variable = values_[part.variable] = fresh();
    if (is_outer) return variable >= 0 && formula(part.parts.front(), true);
    has_quantifiers = true;
    ++depth_;
    const z3::expr some = z3::exists(variable, variable >= 0 && formula(part.parts.front(), false));
    --depth_;
    return part.negated ? !some : some;
  }

  z3::expr atom(const Formula& part) {
    Needs needs{z3::expr_vector(context_), z3::expr_vector(context_), z3::expr_vector(context_)};
    const z3::expr_vector arguments = terms(part.arguments, part.ranks, needs);
    if (part.signs != 0) {
      needs.conditions.push_back(comparison(arguments[0], part.signs));
    } else {
      const std::string name = part.pattern    ? '"' + part.pattern->text
                               : part.relation ? "scan " + std::to_string(part.relation->serial)
                                               : part.predicate->name;
      needs.conditions.push_back(opaque(name, part.arguments, arguments, context_.bool_sort()));
    }
    z3::expr holds = part.negated ? !z3::mk_and(needs.conditions) : z3::mk_and(needs.conditions);
    if (needs.quotients.empty()) return holds;
    if (depth_ > 0) return z3::exists(needs.quotients, z3::mk_and(needs.definitions) && holds);
    facts.push_back(z3::mk_and(needs.definitions));
    return holds;
  }

  static z3::expr comparison(const z3::expr& value, unsigned signs) {
    if (signs == kEqual) return value == 0;
    if (signs == (kLess | kGreater)) return value != 0;
    const bool is_strict = (signs & kEqual) == 0;
    if ((signs & kLess) != 0) return is_strict ? value < 0 : value <= 0;
    return is_strict ? value > 0 : value >= 0;
  }

  z3::expr_vector terms(const std::vector<Sum>& arguments, const std::vector<Sum>& ranks, Needs& needs) {
    z3::expr_vector all(context_);
    for (const Sum& sum : arguments) all.push_back(term(sum, needs));
    for (const Sum& sum : ranks) all.push_back(term(sum, needs));
    return all;
  }

  z3::expr term(const Sum& sum, Needs& needs) {
    z3::expr total = numeral_of(context_, sum.constant);
    for (const Summand& summand : sum.summands) {
      total =
          total + numeral_of(context_, summand.factor) *
                      (summand.function != nullptr ? application(summand, needs) : values_[summand.variable]);
    }
    return total;
  }

  z3::expr application(const Summand& summand, Needs& needs) {
    const std::string& name = summand.function->name;
    const z3::expr_vector x = terms(summand.arguments, summand.ranks, needs);
    if ((name == "/" || name == "mod") && summand.arguments.back().is_literal()) {
      const z3::expr divisor = numeral_of(context_, summand.arguments.back().constant);
      const z3::expr quotient = fresh();
      const z3::expr rest = x[0] - divisor * quotient;
      needs.quotients.push_back(quotient);
      needs.definitions.push_back(0 <= rest && rest < divisor);
      return name == "/" ? quotient : rest;
    }
    is_linear = false;
    if (name == "*") return x[0] * x[1];
    needs.conditions.push_back(opaque(name + " is defined", summand.arguments, x, context_.bool_sort()));
    z3::expr value = opaque(name, summand.arguments, x, context_.int_sort());
    return summand.function->is_operator() ? value : z3::abs(value);
  }

  /// A word is known by some number of its own, so a symbol of words is another than that of numbers.
  z3::expr opaque(std::string name, const std::vector<Sum>& sums, const z3::expr_vector& arguments,
                  const z3::sort& sort) {
    is_linear = false;
    for (const Sum& sum : sums) name += sum.is_word ? " word" : " number";
    z3::sort_vector domain(context_);
    for (unsigned i = 0; i < arguments.size(); ++i) domain.push_back(context_.int_sort());
    return context_.function(name.c_str(), domain, sort)(arguments);
  }

  z3::context& context_;
  std::vector<z3::expr> values_;
  std::size_t names_ = 0;
  int depth_ = 0;
};

}  // namespace metallic::proofs
