#include "metallic/meaning/evaluate.hpp"

#include <algorithm>

#include "meanings.hpp"
#include "metallic/language/syntax.hpp"
#include "metallic/oracles/greedy.hpp"

// Evaluation in three values. A quantifier is searched between the bounds that its conjuncts give, and its
// truth stays open if the search was cut short.
namespace metallic::meaning {
namespace {

using Truth = std::optional<bool>;

class Evaluator {
 public:
  /// Each quantifier tries at most `width` values, and all together evaluate about `steps` atoms.
  Evaluator(const Statement::Syntax& syntax, std::int64_t p, int width, int steps)
      : syntax_(syntax),
        p_(p),
        meanings_(p),
        width_(width),
        steps_(steps),
        values_(syntax.variables.size()) {}

  Truth fails_at(const Assignment& assignment) {
    for (std::size_t i = 0; i < syntax_.inputs.size(); ++i) {
      Datum& datum =
          values_[syntax_.inputs[i]].emplace(Datum{oracles::value_of(p_, assignment.digits.at(i))});
      if (syntax_.variables[syntax_.inputs[i]].is_word) {
        datum.word = assignment.digits[i];
      } else if (meanings_.digits_of(datum) != assignment.digits[i]) {
        throw std::logic_error(dotted(assignment.digits[i]) + " is not a code");
      }
    }
    return truth(syntax_.failure);
  }

  std::optional<Assignment> find_failure() {
    if (some_inputs_fail() != true) return std::nullopt;
    return found_;
  }

  bool exhausted() const { return steps_ <= 0; }

 private:
  /// Takes first an input that the hypotheses bound, so that they are often met.
  Truth some_inputs_fail() {
    std::optional<std::size_t> next;
    for (const std::size_t input : syntax_.inputs) {
      if (values_[input]) continue;
      if (!next) next = input;
      if (!bounds_of(input, syntax_.failure).high) continue;
      next = input;
      break;
    }
    if (next) return search(*next, syntax_.failure, [&] { return some_inputs_fail(); });
    const Truth fails = truth(syntax_.failure);
    if (fails != true) return fails;
    found_ = {p_};
    for (const std::size_t input : syntax_.inputs)
      found_.digits.push_back(meanings_.digits_of(*values_[input]));
    return true;
  }

  Truth search(std::size_t variable, const Formula& body, const std::function<Truth()>& test) {
    const Interval bounds = bounds_of(variable, body);
    Truth result = false;
    oracles::Number value = bounds.low;
    for (int tried = 0; result != true && (!bounds.high || value <= *bounds.high); ++tried, ++value) {
      if (tried == width_ || --steps_ <= 0) {
        result.reset();
        break;
      }
      values_[variable] = syntax_.variables[variable].is_word ? word_number(tried) : Datum{value};
      const Truth here = test();
      if (here != false) result = here;
    }
    values_[variable].reset();
    return result;
  }

  Datum word_number(std::int64_t index) const {
    oracles::Digits digits;
    for (; index > 0; index /= p_ - 2) digits.push_back(index % (p_ - 2));
    return {oracles::value_of(p_, digits), digits};
  }

  Interval bounds_of(std::size_t variable, const Formula& body) {
    Interval bounds;
    if (!syntax_.variables[variable].is_word) narrow(bounds, variable, body);
    return bounds;
  }

  void narrow(Interval& bounds, std::size_t variable, const Formula& formula) {
    if (formula.negated || exhausted()) return;
    if (formula.shape == Shape::conjunction || formula.shape == Shape::exists) {
      for (const Formula& part : formula.parts) narrow(bounds, variable, part);
    }
    const Interval own = formula.signs != 0 ? solved(variable, formula) : related(variable, formula);
    bounds.low = std::max(bounds.low, own.low);
    if (own.high) bounds.high = std::min(bounds.high.value_or(*own.high), *own.high);
  }

  Interval related(std::size_t variable, const Formula& atom) {
    if (atom.predicate == nullptr || atom.arguments.size() != 2) return {};
    for (std::size_t i = 0; i < 2; ++i) {
      if (atom.arguments[i].as_variable() != variable || !known(atom.arguments[1 - i])) continue;
      if (const auto other = value_of(atom.arguments[1 - i]))
        return meanings_.preimage(atom.predicate->name, other->number);
    }
    return {};
  }

  /// For a comparison whose only unknown is a multiple of the variable, or a function of it.
  Interval solved(std::size_t variable, const Formula& atom) {
    Sum rest = atom.arguments.front();
    const auto own = std::find_if(rest.summands.begin(), rest.summands.end(), [&](const Summand& summand) {
      return summand.factor != 0 && (summand.function != nullptr ? summand.arguments.front().as_variable()
                                                                 : summand.variable) == variable;
    });
    if (own == rest.summands.end()) return {};
    const Summand unknown = *own;
    rest.summands.erase(own);
    if (!known(rest)) return {};
    const std::optional<Datum> others = value_of(rest);
    if (!others) return {1, 0};
    // Rounding towards 0 keeps every natural solution inside the bounds.
    const oracles::Number pivot = -others->number / unknown.factor;
    if (unknown.function != nullptr)
      return atom.signs == kEqual ? meanings_.preimage(unknown.function->name, pivot) : Interval{};
    const bool below = (atom.signs & (unknown.factor > 0 ? kLess : kGreater)) != 0;
    const bool above = (atom.signs & (unknown.factor > 0 ? kGreater : kLess)) != 0;
    return {below ? 0 : pivot, above ? std::nullopt : std::optional(pivot)};
  }

  bool known(const Sum& sum) const {
    return std::all_of(sum.summands.begin(), sum.summands.end(), [&](const Summand& summand) {
      return summand.function != nullptr ? known(summand.arguments.front())
                                         : values_[summand.variable].has_value();
    });
  }

  /// Nothing if it is undefined.
  std::optional<Datum> value_of(const Sum& sum) {
    Datum total{oracles::Number(sum.p_factor) * p_ + sum.constant};
    for (const Summand& summand : sum.summands) {
      std::optional<Datum> datum =
          summand.function != nullptr ? value_of(summand.arguments.front()) : values_[summand.variable];
      if (!datum || datum->number < 0) return std::nullopt;
      if (summand.function != nullptr) {
        --steps_;
        datum = meanings_.apply(summand.function->name, *datum);
      }
      if (!datum || sum.is_word) return datum;
      total.number += summand.factor * datum->number;
    }
    return total;
  }

  Truth atom_truth(const Formula& atom) {
    if (atom.relation || --steps_ <= 0) return std::nullopt;
    std::vector<Datum> arguments;
    for (const Sum& sum : atom.arguments) {
      std::optional<Datum> datum = value_of(sum);
      if (!datum || (atom.signs == 0 && datum->number < 0)) return false;
      arguments.push_back(std::move(*datum));
    }
    if (atom.pattern) return meanings_.matches(*atom.pattern, arguments.front(), values_);
    if (atom.predicate != nullptr) return meanings_.holds(atom.predicate->name, arguments);
    const int sign = arguments.front().number.sign();
    return (atom.signs & (sign < 0 ? kLess : sign == 0 ? kEqual : kGreater)) != 0;
  }

  Truth plain_truth(const Formula& formula) {
    const std::vector<Formula>& parts = formula.parts;
    if (formula.shape == Shape::atom) return atom_truth(formula);
    if (formula.shape == Shape::exists)
      return search(formula.variable, parts[0], [&] { return truth(parts[0]); });
    if (formula.shape == Shape::equivalence) {
      const Truth left = truth(parts[0]);
      const Truth right = left ? truth(parts[1]) : left;
      return right ? Truth(left == right) : right;
    }
    const bool decisive = formula.shape == Shape::disjunction;
    Truth result = !decisive;
    for (const Formula& part : parts) {
      const Truth here = truth(part);
      if (here == decisive) return here;
      if (!here) result.reset();
    }
    return result;
  }

  Truth truth(const Formula& formula) {
    const Truth plain = plain_truth(formula);
    return plain ? Truth(*plain != formula.negated) : plain;
  }

  const Statement::Syntax& syntax_;
  std::int64_t p_;
  Meanings meanings_;
  int width_;
  int steps_;
  std::vector<std::optional<Datum>> values_;
  Assignment found_;
};

}  // namespace

std::optional<bool> holds_on_oracles(const Statement& statement, const Assignment& assignment) {
  // A narrow search first, so that nested quantifiers do not spend all steps on their first values.
  for (const int width : {30, 1000}) {
    if (const Truth fails = Evaluator(statement.syntax(), assignment.p, width, 20'000).fails_at(assignment))
      return !*fails;
  }
  return std::nullopt;
}

std::optional<Assignment> small_counterexample(const Statement& statement, std::int64_t low,
                                               std::int64_t high) {
  for (const std::int64_t p : {low, low + 1, low + 3}) {
    for (int width = 4; width <= 64 && p <= high; width *= 4) {
      Evaluator evaluator(statement.syntax(), p, width, 1000);
      if (std::optional<Assignment> failure = evaluator.find_failure()) return failure;
      if (evaluator.exhausted()) break;
    }
  }
  return std::nullopt;
}

}  // namespace metallic::meaning
