#include <algorithm>

#include "parser.hpp"

// `if F then a else b` is a term. It is a variable until it stands in an atom, which then becomes two.
namespace metallic::language {
namespace {

Sum substituted(const Sum& sum, std::size_t variable, const Sum& term) {
  if (sum.as_variable() == variable) return term;
  Sum result = sum;
  result.summands.clear();
  for (Summand summand : sum.summands) {
    for (Sum& argument : summand.arguments) argument = substituted(argument, variable, term);
    const bool is_it = summand.function == nullptr && summand.variable == variable;
    result = result + (is_it ? summand.factor * term : Sum{.summands = {summand}});
  }
  return result;
}

Formula substituted(Formula formula, std::size_t variable, const Sum& term) {
  for (Sum& argument : formula.arguments) argument = substituted(argument, variable, term);
  for (Formula& part : formula.parts) part = substituted(std::move(part), variable, term);
  return formula;
}

}  // namespace

bool Parser::opens_conditional() const {
  const std::string& name = peek().text;
  const Token& after = ahead(1);
  const auto binds = [&](const auto& bound) { return bound.first == name; };
  // `if` is also a name that a variable or a definition may have.
  if (peek().folded != "if" || definitions_.contains(name) ||
      std::any_of(scope_.begin(), scope_.end(), binds))
    return false;
  return after.kind == Token::Kind::number || after.folded == "(" || after.folded == "not" ||
         (after.kind == Token::Kind::name && after.folded != "and" && after.folded != "or" &&
          after.folded != "mod");
}

Parser::Phrase Parser::conditional_term() {
  const std::size_t offset = next().offset;
  descend();
  Conditional parts{formula_of(equivalence())};
  expect("then");
  parts.yes = number_of(sum());
  expect("else");
  parts.no = number_of(sum());
  --depth_;
  Sum placeholder = new_variable("if", false);
  placeholder.size += parts.yes.size + parts.no.size;
  placeholder.depth = std::max(parts.yes.depth + static_cast<int>(parts.yes.summands.size()),
                               parts.no.depth + static_cast<int>(parts.no.summands.size()));
  conditionals_[syntax_.variables.size() - 1] = std::move(parts);
  return checked(offset, placeholder);
}

/// Each quantifier must have a variable of its own.
Formula Parser::fresh_copy(Formula formula) {
  count_symbols(1);
  for (const Sum& argument : formula.arguments) count_symbols(argument.size);
  for (Formula& part : formula.parts) part = fresh_copy(std::move(part));
  if (formula.shape != Shape::exists) return formula;
  const Variable bound = syntax_.variables[formula.variable];
  formula.parts.front() =
      substituted(formula.parts.front(), formula.variable, new_variable(bound.name, bound.is_word));
  formula.variable = syntax_.variables.size() - 1;
  return formula;
}

Formula Parser::by_cases(Formula atom) {
  std::optional<std::size_t> found;
  for_each_summand(atom, [&](const Summand& summand) {
    if (summand.function == nullptr && conditionals_.contains(summand.variable)) found = summand.variable;
  });
  if (!found) return atom;
  descend();
  const Conditional parts = conditionals_.at(*found);
  const auto given = [&](Formula condition, const Sum& term) {
    return joined<Formula>(Shape::conjunction,
                           {std::move(condition), by_cases(fresh_copy(substituted(atom, *found, term)))});
  };
  Formula cases =
      joined<Formula>(Shape::disjunction, {given(fresh_copy(parts.condition), parts.yes),
                                           given(negation_of(fresh_copy(parts.condition)), parts.no)});
  --depth_;
  return cases;
}

}  // namespace metallic::language
