#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <cctype>

#include "warnings/parts.hpp"

// In a pattern, c and d are digits. Outside they are variables like any other, as in a + b = c, so only
// their company tells which was meant.
namespace metallic::proofs {
namespace {

/// Where a variable stands, over all the atoms of a formula.
struct Company {
  bool beside_signature = false;
  /// Beside p, or a symbol of codes or trees.
  bool beside_system = false;
  /// As an argument, or in a comparison with nothing that belongs to the numeration.
  bool as_number = false;
  bool in_hypothesis = false;
  /// A hypothesis or another comparison gives it a value or a bound of its own, as in `d = p - 3`.
  bool is_pinned = false;
  int atoms = 0;
};

Company company_of(const Formula& formula, std::size_t variable) {
  Company company;
  for_each_atom(formula, [&](const Formula& atom) {
    if (!free_variables(atom).contains(variable)) return;
    ++company.atoms;
    company.in_hypothesis = company.in_hypothesis || atom.is_premise;
    const Sum& sum = atom.arguments.front();
    bool stands_bare = false;
    bool has_signature = false;
    bool has_system = sum.p_factor != 0;
    for (const Summand& summand : sum.summands) {
      const Symbol* function = summand.function;
      stands_bare = stands_bare || (function == nullptr && summand.variable == variable && atom.signs != 0);
      has_signature = has_signature ||
                      (function != nullptr && (function->name == "signature" || function->name == "digit"));
      has_system = has_system || (function != nullptr && !function->is_operator());
    }
    company.beside_signature = company.beside_signature || (stands_bare && has_signature);
    company.beside_system = company.beside_system || (stands_bare && has_system);
    company.as_number = company.as_number || !stands_bare || !has_system;
    company.is_pinned = company.is_pinned || (stands_bare && sum.summands.size() == 1);
  });
  company.is_pinned = company.is_pinned && company.atoms > 1;
  return company;
}

bool is_digit_of_a_pattern(const Formula& formula, std::int64_t below_q) {
  bool found = false;
  for_each_atom(formula, [&](const Formula& atom) {
    if (!atom.pattern) return;
    for (const Pattern::Position& position : atom.pattern->positions) {
      for (const DigitRange& range : position.digits.ranges) {
        for (const DigitName& name : {range.low, range.high})
          found = found || (name.from_q && name.offset == -below_q);
      }
    }
  });
  return found;
}

/// Whether a quantifier names it. The syntax no longer tells an outermost `forall` from none.
bool is_declared(const std::string& text, const std::string& name) {
  const auto is_in_name = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; };
  bool declares = false;
  for (auto at = text.begin(); at != text.end();) {
    const auto end = is_in_name(*at) ? std::find_if_not(at, text.end(), is_in_name) : at + 1;
    const std::string word(at, end);
    if (declares && word == name) return true;
    declares = word != ":" && (declares || boost::iequals(word, "forall") || boost::iequals(word, "exists"));
    at = end;
  }
  return false;
}

}  // namespace

void warn_of_letters(const Statement& statement, Warnings& warnings) {
  const Statement::Syntax& syntax = statement.syntax();
  const bool follows_a_and_b =
      std::count_if(syntax.variables.begin(), syntax.variables.end(), [](const Variable& variable) {
        return variable.name == "a" || variable.name == "b";
      }) > 0;
  for (const std::size_t input : syntax.inputs) {
    const Variable& variable = syntax.variables[input];
    if ((variable.name != "c" && variable.name != "d") || variable.is_parameter ||
        is_declared(statement.text(), variable.name))
      continue;
    const int below_q = variable.name == "d" ? 1 : 2;
    const Company company = company_of(syntax.failure, input);
    const bool is_unconstrained = company.beside_system && !company.as_number && !company.in_hypothesis;
    if (company.is_pinned || !(company.beside_signature || is_digit_of_a_pattern(syntax.failure, below_q) ||
                               (is_unconstrained && !follows_a_and_b))) {
      continue;
    }
    warnings.push_back(fmt::format(
        "outside a pattern, {0} is a free variable and takes every value; for the digit {0}, write p - {1}",
        variable.name, below_q + 2));
  }
}

}  // namespace metallic::proofs
