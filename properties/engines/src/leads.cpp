#include "leads.hpp"

#include "metallic/cases/words.hpp"

namespace metallic::claims {
namespace {

using cases::Case;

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

}  // namespace metallic::claims
