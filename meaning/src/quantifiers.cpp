#include <algorithm>

#include "evaluator.hpp"
#include "metallic/language/places.hpp"
#include "metallic/oracles/greedy.hpp"

// Where to look for the value of a quantified variable.
namespace metallic::meaning {
namespace {

unsigned quantifiers_in(const Formula& formula) {
  unsigned deepest = 0;
  for (const Formula& part : formula.parts) deepest = std::max(deepest, quantifiers_in(part));
  return deepest + (formula.shape == Shape::exists ? 1 : 0);
}

}  // namespace

Datum Evaluator::word_number(std::int64_t index) const {
  oracles::Digits digits;
  for (; index > 0; index /= p_ - 2) digits.push_back(index % (p_ - 2));
  return {oracles::value_of(p_, digits), digits};
}

Interval Evaluator::related(std::size_t variable, const Formula& atom) {
  if (atom.predicate == nullptr || atom.arguments.size() != 2) return {};
  for (std::size_t i = 0; i < 2; ++i) {
    if (atom.arguments[i].as_variable() != variable || !known(atom.arguments[1 - i])) continue;
    const std::optional<Datum> other = value_of(atom.arguments[1 - i]);
    if (other && known({.summands = {{.function = atom.predicate, .ranks = atom.ranks}}}))
      return meanings_.preimage(*atom.predicate, other->number, *values_of(atom.ranks));
  }
  return {};
}

/// For a comparison whose only unknown is a multiple of the variable, or a function of it.
Interval Evaluator::solved(std::size_t variable, const Formula& atom) {
  const std::vector<Summand>& summands = atom.arguments.front().summands;
  const auto own = std::find_if(summands.begin(), summands.end(), [&](const Summand& summand) {
    if (summand.factor == 0 || summand.arguments.size() > 1) return false;
    return (summand.function != nullptr ? summand.arguments.front().as_variable() : summand.variable) ==
           variable;
  });
  if (own == summands.end()) return {};
  Sum rest = atom.arguments.front();
  rest.summands.erase(rest.summands.begin() + (own - summands.begin()));
  // Other unknowns on its side only leave it less room.
  const bool shares_side =
      own->function == nullptr && std::erase_if(rest.summands, [&](const Summand& other) {
                                    return other.function == nullptr && !values[other.variable] &&
                                           other.factor.sign() == own->factor.sign();
                                  }) > 0;
  if (!known(rest) || !known({.summands = {{.function = find_symbol("value"), .ranks = own->ranks}}}))
    return {};
  const std::optional<Datum> others = value_of(rest);
  if (!others) return {1, 0};
  // Rounding towards 0 keeps every natural solution inside the bounds.
  const oracles::Number pivot = -others->number / own->factor;
  if (own->function != nullptr)
    return atom.signs == kEqual ? meanings_.preimage(*own->function, pivot, *values_of(own->ranks))
                                : Interval{};
  const bool below = (atom.signs & (own->factor > 0 ? kLess : kGreater)) != 0;
  const bool above = (atom.signs & (own->factor > 0 ? kGreater : kLess)) != 0;
  return {below || shares_side ? 0 : pivot, above ? std::nullopt : std::optional(pivot)};
}

void Evaluator::narrow(Interval& bounds, std::size_t variable, const Formula& formula) try {
  if (exhausted() || (formula.negated && formula.signs == 0)) return;
  if (formula.shape == Shape::conjunction || formula.shape == Shape::exists) {
    for (const Formula& part : formula.parts) narrow(bounds, variable, part);
  }
  Interval own;
  if (!formula.negated) {
    own = formula.signs != 0 ? solved(variable, formula) : related(variable, formula);
  } else if (const Sum& sum = formula.arguments.front();
             std::none_of(sum.summands.begin(), sum.summands.end(),
                          [](const Summand& summand) { return summand.function != nullptr; })) {
    // Without functions it is always defined, so it fails just where the opposite holds.
    own = solved(variable, {.signs = (kLess | kEqual | kGreater) & ~formula.signs, .arguments = {sum}});
  }
  bounds.low = std::max(bounds.low, own.low);
  if (own.high) bounds.high = std::min(bounds.high.value_or(*own.high), *own.high);
} catch (const OutOfReach&) {
  // The bounds only stay wider.
}

Interval Evaluator::bounds_of(std::size_t variable, const Formula& body) {
  Interval bounds;
  narrow(bounds, variable, body);
  return bounds;
}

/// For a variable that is only a place: past all tables and all places that are known, there are only zeros,
/// and a formula tells two distances apart only up to its literals, doubled for each quantifier. So no value
/// past the horizon is needed.
std::optional<oracles::Number> Evaluator::horizon(std::size_t variable, const Formula& body) try {
  if (!places_) {
    std::vector<bool> numbers;
    for (const Variable& one : syntax_.variables) numbers.push_back(!one.is_word && !one.is_parameter);
    places_ = places_among(numbers, syntax_.failure);
  }
  if (!(*places_)[variable]) return std::nullopt;
  oracles::Number farthest = 0;
  oracles::Number literal = 1;
  bool bounded = true;
  const auto note = [&](const Sum& sum) {
    for (const Summand& summand : sum.summands) {
      if (summand.function != nullptr || !(*places_)[summand.variable]) continue;
      literal = std::max(literal, abs(sum.constant) + 2);
      if (values[summand.variable]) farthest = std::max(farthest, values[summand.variable]->number);
    }
  };
  for_each_atom(
      body, [&](const Formula& atom) { std::for_each(atom.arguments.begin(), atom.arguments.end(), note); });
  for_each_summand(body, [&](const Summand& summand) {
    std::for_each(summand.arguments.begin(), summand.arguments.end(), note);
    if (summand.function == nullptr) return;
    const bool reads_table = summand.function == find_symbol("digit") || is_end_of_table(summand);
    if (!reads_table && summand.function != find_symbol("weight")) return;
    bounded = bounded && known(summand.arguments.front());
    if (const auto table = bounded && reads_table ? value_of(summand.arguments.front()) : std::nullopt;
        table && table->number >= 0)
      farthest = std::max<oracles::Number>(farthest, meanings_.digits_of(*table).size());
  });
  return bounded ? std::optional<oracles::Number>(farthest + (literal << (quantifiers_in(body) + 1)))
                 : std::nullopt;
} catch (const OutOfReach&) {
  return std::nullopt;
}

Truth Evaluator::search(std::size_t variable, const Formula& body, const std::function<Truth()>& test) {
  constexpr int kMostPlaces = 12'000;
  const bool is_word = syntax_.variables[variable].is_word;
  Interval bounds = is_word ? Interval{} : bounds_of(variable, body);
  const bool is_settled = bounds.high && *bounds.high <= bounds.low;
  const bool is_input =
      std::find(syntax_.inputs.begin(), syntax_.inputs.end(), variable) != syntax_.inputs.end();
  const std::optional<oracles::Number> last = is_settled || is_input ? std::nullopt : horizon(variable, body);
  // Two nested searches of places cost the square of a length, which a test can afford.
  const bool is_free = is_settled || (last && *last - bounds.low < kMostPlaces &&
                                      static_cast<int>(quantifiers_in(body)) + place_searches_ < 2);
  if (last) bounds.high = std::min(bounds.high.value_or(*last), *last);

  int& depth = is_free ? place_searches_ : searches_;
  depth += is_settled ? 0 : 1;
  Truth result = false;
  oracles::Number value = bounds.low;
  for (int tried = 0; result != true && (!bounds.high || value <= *bounds.high); ++tried, ++value) {
    if (!is_free ? tried == width_ || --steps_ < 0 : searches_ > 0 && exhausted()) {
      result.reset();
      break;
    }
    values[variable] = is_word ? word_number(tried) : Datum{value};
    const Truth here = test();
    if (here != false) result = here;
  }
  depth -= is_settled ? 0 : 1;
  values[variable].reset();
  return result;
}

}  // namespace metallic::meaning
