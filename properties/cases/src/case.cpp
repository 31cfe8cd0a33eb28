#include "metallic/cases/case.hpp"

#include <algorithm>
#include <stdexcept>

#include "metallic/cases/words.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cases {
namespace {

const Value& value_named(const Case& input, std::string_view name) {
  for (const Value& value : input.values) {
    if (value.name == name) return value;
  }
  throw std::logic_error("the case has no variable " + std::string(name));
}

bool in_range(const Value& value, const Variable& variable, std::int64_t p) {
  if (variable.kind == Variable::Kind::index) return value.integer >= variable.low.at(p);
  if (variable.kind == Variable::Kind::choice) {
    return variable.low.at(p) <= value.integer && value.integer <= variable.high.at(p);
  }
  const Digits& digits = value.digits;
  if (digits.empty()) return variable.low.at(p) == 0;
  const bool all_digits =
      std::all_of(digits.begin(), digits.end(), [&](auto digit) { return 0 <= digit && digit <= p - 3; });
  return all_digits && digits.back() != 0 &&
         (variable.kind == Variable::Kind::word || !has_forbidden_pattern(p, digits));
}

Value parse_value(std::int64_t p, const std::string& text, const Variable& variable) {
  if (variable.has_digits()) return {variable.name, 0, parse_word(System(p), text).digits()};
  if (variable.low.at(p) < 0 && text.starts_with('-'))
    return {variable.name, -parse_integer(text.substr(1), variable.name)};
  if (variable.labels.empty()) return {variable.name, parse_integer(text, variable.name)};
  return {variable.name,
          std::find(variable.labels.begin(), variable.labels.end(), text) - variable.labels.begin()};
}

}  // namespace

bool Case::has(std::string_view name) const {
  return std::any_of(values.begin(), values.end(), [&](const Value& value) { return value.name == name; });
}

std::int64_t Case::integer(std::string_view name) const { return value_named(*this, name).integer; }

const Digits& Case::digits(std::string_view name) const { return value_named(*this, name).digits; }

bool belongs(const Case& candidate, const Domain& domain) {
  return std::equal(
      candidate.values.begin(), candidate.values.end(), domain.begin(), domain.end(),
      [&](const Value& value, const Variable& variable) { return in_range(value, variable, candidate.p); });
}

NamedTexts spell_inputs(const Case& input, const Domain& domain) {
  NamedTexts texts;
  for (const Variable& variable : domain) {
    const Value& value = value_named(input, variable.name);
    std::string text = variable.has_digits() ? spell(value.digits) : std::to_string(value.integer);
    if (!variable.labels.empty()) text = variable.labels.at(static_cast<std::size_t>(value.integer));
    texts.emplace_back(variable.name, text);
  }
  return texts;
}

Case parse_inputs(std::int64_t p, const NamedTexts& inputs, const Domain& domain) {
  std::string names;
  for (const Variable& variable : domain) names += " " + std::string(variable.name);
  const auto refuse_names = [&] {
    throw Error("the inputs must be exactly:" + (names.empty() ? " none" : names));
  };
  if (inputs.size() != domain.size()) refuse_names();

  Case parsed{p};
  for (const Variable& variable : domain) {
    const auto given = std::find_if(inputs.begin(), inputs.end(),
                                    [&](const auto& input) { return input.first == variable.name; });
    if (given == inputs.end()) refuse_names();
    const Value& value = parsed.values.emplace_back(parse_value(p, given->second, variable));
    const std::string shown = "the input " + given->first + " = " + quote(given->second);
    if (!in_range(value, variable, p)) throw Error(shown + " is out of range");
    if ((variable.kind == Variable::Kind::index ? value.integer : std::ssize(value.digits)) >
        kLongestGivenInput) {
      throw Error(shown + " is beyond the limit of " + std::to_string(kLongestGivenInput) + " for a length");
    }
  }
  return parsed;
}

}  // namespace metallic::cases
