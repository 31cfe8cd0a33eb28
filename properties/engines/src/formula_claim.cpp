#include <algorithm>

#include "metallic/cases/numbers.hpp"
#include "metallic/meaning/cases.hpp"
#include "text.hpp"

namespace metallic::claims {
namespace {

/// An input that names a place is drawn about as large as words are long.
std::vector<bool> indices_in(const language::Statement::Syntax& syntax) {
  std::vector<bool> indices(syntax.variables.size());
  for_each_summand(syntax.failure, [&](const language::Summand& summand) {
    const std::string name =
        summand.function != nullptr && !summand.function->algorithm ? summand.function->name : "";
    for (std::size_t i = 0; i < summand.arguments.size(); ++i) {
      const bool is_last = i + 1 == summand.arguments.size();
      const bool is_place = summand.function->algorithm ? summand.function->algorithm->locals[i].is_scalar()
                                                        : is_last && (name == "weight" || name == "digit" ||
                                                                      name.ends_with("ancestor"));
      for (const language::Summand& inner : summand.arguments[i].summands) {
        if (is_place && inner.function == nullptr) indices[inner.variable] = true;
      }
    }
  });
  return indices;
}

/// Values that the case lacks are 0.
meaning::Assignment assignment_of(const cases::Domain& domain, const cases::Case& input) {
  meaning::Assignment assignment{input.p};
  for (const cases::Variable& variable : domain) {
    assignment.digits.push_back(!input.has(variable.name) ? cases::Digits()
                                : variable.has_digits()
                                    ? input.digits(variable.name)
                                    : oracles::greedy_code(input.p, input.integer(variable.name)));
  }
  return assignment;
}

}  // namespace

results::Discrepancy formula_discrepancy(const language::Statement& statement,
                                         const meaning::Assignment& at) {
  return {"the formula holds", "it fails", meaning::working(statement, at)};
}

void test_as_formula(Claim& claim, Text& text) {
  const language::Statement& statement = *text.declared->statement;
  const language::Statement::Syntax& syntax = statement.syntax();
  const std::vector<bool> indices = indices_in(syntax);
  text.determined = meaning::determined_inputs(statement);
  for (std::size_t i = 0; i < syntax.inputs.size(); ++i) {
    const language::Variable& input = syntax.variables[syntax.inputs[i]];
    claim.domain.push_back(input.is_parameter ? cases::choice(input.name, 0, cases::p_plus(0))
                           : input.is_word    ? cases::word(input.name)
                           : indices[syntax.inputs[i]] && !text.determined[i] ? cases::index(input.name)
                                                                              : cases::code(input.name));
  }
  claim.check = [source = text.source, &statement, vacuity = statement.vacuity(),
                 domain = claim.domain](const cases::Case& input) {
    const meaning::Assignment assignment = assignment_of(domain, input);
    if (vacuity && holds_on_oracles(*vacuity, assignment, meaning::Search::brief) == true)
      return not_applicable();
    const std::optional<bool> truth = holds_on_oracles(statement, assignment, meaning::Search::brief);
    if (!truth) return Outcome{Outcome::Kind::open};
    return *truth ? holds() : fails(formula_discrepancy(statement, assignment));
  };
}

Outcome decide_case(const Claim& claim, const cases::Case& input, std::chrono::milliseconds time) {
  if (!claim.text->declared->statement) return {Outcome::Kind::open};
  const language::Statement& statement = *claim.text->declared->statement;
  const meaning::Assignment assignment = assignment_of(claim.domain, input);
  std::optional<bool> truth = holds_on_oracles(statement, assignment);
  if (!truth) {
    language::Statement::Syntax pinned = statement.syntax();
    std::vector<language::Formula> parts{pinned.failure};
    for (std::size_t i = 0; i < pinned.inputs.size(); ++i) {
      const bool is_word = pinned.variables[pinned.inputs[i]].is_word;
      const language::Sum variable{.summands = {{.variable = pinned.inputs[i]}}, .is_word = is_word};
      if (!is_word)
        parts.push_back({.signs = language::kEqual,
                         .arguments = {variable + language::Sum{.constant = -oracles::value_of(
                                                                    input.p, assignment.digits[i])}}});
      std::string digits = cases::spell(assignment.digits[i]);
      std::replace(digits.begin(), digits.end(), '.', ' ');
      if (is_word)
        parts.push_back({.pattern = std::make_shared<language::Pattern>(language::parse_pattern(digits, 0)),
                         .arguments = {variable}});
    }
    pinned.failure = joined(language::Shape::conjunction, std::move(parts));
    const proofs::Result result =
        proofs::decide({std::move(pinned), statement.text()}, {input.p, input.p}, {time}).result;
    if (result == proofs::Result::proved || result == proofs::Result::refuted)
      truth = result == proofs::Result::proved;
  }
  if (!truth) return {Outcome::Kind::open};
  return *truth ? holds() : fails(formula_discrepancy(statement, assignment));
}

std::optional<cases::Case> case_of(const Claim& claim, const meaning::Assignment& model) {
  cases::Case input{model.p};
  for (std::size_t i = 0; i < claim.domain.size(); ++i) {
    cases::Value& value = input.values.emplace_back(cases::Value{claim.domain[i].name});
    if (claim.domain[i].has_digits()) {
      value.digits = model.digits[i];
      continue;
    }
    const oracles::Number number = oracles::value_of(model.p, model.digits[i]);
    if (number > 2 * System::kLargestP) return std::nullopt;
    value.integer = number.convert_to<std::int64_t>();
  }
  return input;
}

std::optional<cases::Case> completed(const Claim& claim, const cases::Case& drawn) {
  if (drawn.values.size() == claim.domain.size()) return drawn;
  meaning::Assignment assignment = assignment_of(claim.domain, drawn);
  if (!meaning::complete(*claim.text->declared->statement, claim.text->determined, assignment))
    return std::nullopt;
  return case_of(claim, assignment);
}

Claim drawn_part_of(const Claim& claim) {
  Claim part = claim;
  if (!claim.text || claim.text->determined.empty()) return part;
  part.domain.clear();
  for (std::size_t i = 0; i < claim.domain.size(); ++i) {
    if (!claim.text->determined[i]) part.domain.push_back(claim.domain[i]);
  }
  part.check = [&claim](const cases::Case& drawn) {
    const std::optional<cases::Case> input = completed(claim, drawn);
    return input ? claim.check(*input) : not_applicable();
  };
  return part;
}

}  // namespace metallic::claims
