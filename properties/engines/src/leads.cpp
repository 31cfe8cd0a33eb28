#include "leads.hpp"

#include <set>

#include "metallic/cases/generate.hpp"
#include "metallic/cases/words.hpp"

namespace metallic::claims {
namespace {

using cases::Case;

/// Smaller ones are met by the ordinary cases.
constexpr std::int64_t kLeastLiteral = 13;

void add_literals(const language::Expr& expr, std::set<std::int64_t>& literals) {
  if (expr.literal >= kLeastLiteral && expr.literal <= System::kLargestP) literals.insert(expr.literal);
  for (const language::Expr& operand : expr.operands) add_literals(operand, literals);
}

void add_literals(const language::Algorithm& algorithm, std::set<std::int64_t>& literals,
                  std::set<const language::Algorithm*>& seen) {
  if (!seen.insert(&algorithm).second) return;
  for (const language::Instruction& instruction : algorithm.instructions) {
    add_literals(instruction.first, literals);
    add_literals(instruction.second, literals);
    if (instruction.callee) add_literals(*instruction.callee, literals, seen);
  }
}

/// Puts the literal into the case as a digit or as a length.
void plant(Case& input, const cases::Domain& domain, std::int64_t literal, bool as_length,
           cases::Choices& choices) {
  const std::int64_t length = literal + choices.between(0, 2);
  for (std::size_t i = 0; i < domain.size(); ++i) {
    cases::Value& value = input.values[i];
    if (choices.one_in(4)) continue;
    if (!domain[i].has_digits()) {
      if (as_length || domain[i].kind == cases::Variable::Kind::choice) value.integer = length - 1;
    } else if (as_length) {
      value.digits.resize(static_cast<std::size_t>(length), choices.among({0, 1, input.p - 4}));
      value.digits.back() = 1;
    } else {
      const auto place = static_cast<std::size_t>(choices.between(0, std::ssize(value.digits)));
      value.digits.resize(std::max(value.digits.size(), place + 1));
      value.digits[place] = literal;
    }
  }
}

bool fails_among(const Claim& claim, const std::vector<std::vector<cases::Value>>& options, Case& input,
                 int& tries) {
  if (input.values.size() == options.size())
    return --tries >= 0 && cases::belongs(input, claim.domain) && claim.check(input).failed();
  for (const cases::Value& value : options[input.values.size()]) {
    input.values.push_back(value);
    if (tries > 0 && fails_among(claim, options, input, tries)) return true;
    input.values.pop_back();
  }
  return false;
}

}  // namespace

std::optional<Case> search_near_model(const Claim& claim, const language::Statement& condition,
                                      const meaning::Assignment& model) {
  constexpr std::int64_t kMostChoices = 64;
  const std::vector<language::Variable> inputs = condition.inputs();
  std::vector<std::vector<cases::Value>> options;
  for (const cases::Variable& variable : claim.domain) {
    std::vector<cases::Value>& own = options.emplace_back();
    const auto value_of = [&](const cases::Digits& digits) {
      return variable.has_digits() ? cases::Value{variable.name, 0, digits}
                                   : cases::Value{variable.name, std::ssize(digits) - 1};
    };
    if (variable.kind == cases::Variable::Kind::choice) {
      for (std::int64_t i = 0; i < kMostChoices && variable.low.at(model.p) + i <= variable.high.at(model.p);
           ++i)
        own.push_back({variable.name, variable.low.at(model.p) + i});
      continue;
    }
    // From the head of a loop, the model is a state that some input may not reach, but often is one itself.
    for (std::size_t i = 0; i < inputs.size(); ++i)
      own.insert(inputs[i].name == variable.name ? own.begin() : own.end(), value_of(model.digits[i]));
    own.insert(own.end(), {value_of({}), value_of({1})});
    for (const cases::Digits& digits : model.digits) {
      own.push_back(value_of(cases::dropped(digits)));
      own.push_back(value_of(cases::followed_by(digits, {0})));
    }
  }
  int tries = 3000;
  if (Case input{model.p}; fails_among(claim, options, input, tries)) return input;
  const cases::PList only{{model.p}};
  const Budget budget = budget_of(Effort::normal, claim);
  if (const Search search = search_exhaustively(claim, only, budget); search.failing) return search.failing;
  return search_randomly(claim, only, budget, 1).failing;
}

Search search_near_literals(const Claim& claim, const language::Algorithm& algorithm,
                            const cases::PList& p_list, std::uint64_t seed) {
  constexpr std::size_t kMostLiterals = 12;
  constexpr int kCasesOfLiteral = 150;
  constexpr std::int64_t kShort = 6;
  constexpr std::int64_t kLongest = 2000;
  std::set<std::int64_t> literals;
  std::set<const language::Algorithm*> seen;
  add_literals(algorithm, literals, seen);
  while (literals.size() > kMostLiterals) literals.erase(literals.begin());
  Search search{{results::Method::random, 0, "with the literals of the text as p, as digits and as lengths"}};
  cases::SeededChoices choices(seed, claim.id);
  for (const std::int64_t literal : literals) {
    for (int i = 0; i < kCasesOfLiteral && !search.failing; ++i) {
      const bool as_length = i % 15 == 14 && literal <= kLongest;
      const bool as_digit = !as_length && i % 2 == 1;
      const std::int64_t near = literal + (as_digit ? choices.between(3, 6) : choices.between(0, 4));
      const std::int64_t p = as_length               ? p_list.listed.front()
                             : p_list.contains(near) ? near
                                                     : p_list.listed.back();
      std::optional<Case> input = cases::generate(claim.domain, {{p}}, kShort, choices);
      if (input && (as_length || as_digit)) plant(*input, claim.domain, literal, as_length, choices);
      if (!input || !cases::belongs(*input, claim.domain)) continue;
      const Outcome outcome = claim.check(*input);
      search.evidence.cases += outcome.applies() ? 1U : 0U;
      if (outcome.failed()) search.failing = shrunk(claim, *input, p_list);
    }
  }
  return search;
}

}  // namespace metallic::claims
