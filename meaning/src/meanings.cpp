#include "meanings.hpp"

#include <algorithm>
#include <set>

#include "metallic/meaning/evaluate.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::meaning {
namespace {

oracles::Descent tree_of(std::int64_t p, const std::string& symbol) {
  return {p, symbol.starts_with("b_") ? oracles::Colour::black : oracles::Colour::white};
}

bool in_class(const DigitClass& digits, std::int64_t q, Digit digit,
              const std::vector<std::optional<Datum>>& values) {
  const auto value = [&](const DigitName& name) {
    return name.offset + (name.parameter ? values[*name.parameter]->number : name.from_q ? q : 0);
  };
  return digits.complemented !=
         std::any_of(digits.ranges.begin(), digits.ranges.end(), [&](const DigitRange& range) {
           return value(range.low) <= digit && digit <= value(range.high);
         });
}

}  // namespace

oracles::Digits Meanings::digits_of(const Datum& datum) const {
  return datum.word ? *datum.word : oracles::greedy_code(p_, datum.number);
}

std::optional<Datum> Meanings::apply(const std::string& function, const Datum& argument) const {
  if (function == "value") return Datum{argument.number};
  if (function == "signature" || function == "drop" || function == "append0") {
    oracles::Digits digits = digits_of(argument);
    if (digits.empty()) return Datum{};
    if (function == "signature") return Datum{digits.front()};
    if (function == "drop") digits.erase(digits.begin());
    if (function == "append0") digits.insert(digits.begin(), 0);
    return Datum{oracles::value_of(p_, digits), argument.word ? std::optional(digits) : std::nullopt};
  }
  if (argument.number == 0) return std::nullopt;
  const oracles::Descent tree = tree_of(p_, function);
  if (function.ends_with("father")) return Datum{tree.father(argument.number)};
  return Datum{function.ends_with("first_son") ? tree.son(argument.number, 1)
                                               : tree.last_son(argument.number)};
}

bool Meanings::holds(const std::string& predicate, const std::vector<Datum>& arguments) const {
  if (predicate == "same_word") return digits_of(arguments[0]) == digits_of(arguments[1]);
  if (arguments.front().number == 0 || arguments.back().number == 0) return false;
  const oracles::Descent tree = tree_of(p_, predicate);
  if (predicate.ends_with("same_level"))
    return tree.level(arguments[0].number) == tree.level(arguments[1].number);
  return (tree.colour(arguments[0].number) == oracles::Colour::black) == predicate.ends_with("black");
}

bool Meanings::matches(const Pattern& pattern, const Datum& datum,
                       const std::vector<std::optional<Datum>>& values) const {
  oracles::Digits digits = digits_of(datum);
  if (digits.empty()) digits.push_back(0);
  std::set<std::size_t> open(pattern.first.begin(), pattern.first.end());
  bool complete = false;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    std::set<std::size_t> next;
    complete = false;
    for (const std::size_t index : open) {
      const Pattern::Position& position = pattern.positions[index];
      if (!in_class(position.digits, p_ - 2, *digit, values)) continue;
      next.insert(position.follow.begin(), position.follow.end());
      complete = complete || position.last;
    }
    open = std::move(next);
  }
  return complete;
}

Interval Meanings::preimage(const std::string& symbol, const oracles::Number& image) const {
  if (image < 0) return {1, 0};
  const oracles::Descent tree = tree_of(p_, symbol);
  if (symbol == "drop") {
    const oracles::Number first = apply("append0", {image})->number;
    return {first, first + p_ - 3};
  }
  if (symbol == "append0") {
    const oracles::Number only = apply("drop", {image})->number;
    return {only, only};
  }
  if (symbol == "value" || symbol == "signature") return {};
  if (image == 0) return {1, 1};
  if (symbol.ends_with("father")) return {tree.son(image, 1), tree.last_son(image)};
  if (symbol.ends_with("_son")) return {tree.father(image), tree.father(image)};
  if (!symbol.ends_with("same_level")) return {};
  const std::int64_t level = tree.level(image);
  return {tree.size_through(level - 1) + 1, tree.size_through(level)};
}

std::string decimal_value(std::int64_t p, const std::vector<Digit>& digits) {
  return oracles::value_of(p, digits).str();
}

std::string dotted(const std::vector<Digit>& digits) {
  std::string text;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit)
    text += (text.empty() ? "" : ".") + std::to_string(*digit);
  return text.empty() ? "0" : text;
}

std::string describe(const Statement& statement, const Assignment& assignment) {
  std::string text = "p = " + std::to_string(assignment.p);
  const std::vector<Variable> inputs = statement.inputs();
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const std::vector<Digit>& digits = assignment.digits[i];
    text += ", " + inputs[i].name + " = " +
            (inputs[i].is_word ? dotted(digits) : decimal_value(assignment.p, digits));
  }
  return text;
}

}  // namespace metallic::meaning
