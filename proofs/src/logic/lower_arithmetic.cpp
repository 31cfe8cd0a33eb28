#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "logic/lowering.hpp"
#include "logic/primitives.hpp"
#include "logic/terms.hpp"

namespace metallic::proofs {
namespace {

/// A larger constant is read from a track of its own, as it would widen the states of a linear relation.
constexpr std::int64_t kLargestInlineConstant = 24;
/// The values of functions in a wider sum are first added in pairs.
constexpr std::size_t kWidestSum = 4;

std::int64_t machine_integer(const Number& literal) {
  constexpr std::int64_t kLargest = 4'000'000'000;
  if (abs(literal) > kLargest) throw LimitHit("a literal is past the limit of the automata");
  return literal.convert_to<std::int64_t>();
}

unsigned mirrored(unsigned signs) {
  return (signs & kEqual) | ((signs & kLess) != 0 ? kGreater : 0) | ((signs & kGreater) != 0 ? kLess : 0);
}

bool is_value_of_word(const Summand& summand) {
  return summand.function != nullptr && summand.function->name == "value";
}

/// Such as `n mod 3 = 1` or `n mod 3 != 1`, which needs no track for the remainder.
bool is_test_of_remainder(const Sum& difference, unsigned signs) {
  if (difference.summands.size() != 1 || difference.p_factor != 0) return false;
  const Summand& only = difference.summands.front();
  return only.function != nullptr && only.function->name == "mod" && abs(only.factor) == 1 &&
         (signs == kEqual || signs == (kLess | kGreater));
}

std::size_t variables_in(const Summand& summand) {
  std::set<std::size_t> variables;
  for (const Sum& argument : summand.arguments) {
    for_each_summand(argument, [&](const Summand& inner) {
      if (inner.function == nullptr) variables.insert(inner.variable);
    });
  }
  return variables.size();
}

/// Takes two values of functions with one factor out of a wide sum, if it has such.
std::optional<std::pair<Number, Sum>> pair_out_of(Sum& sum, std::size_t other_tracks) {
  auto& all = sum.summands;
  if (all.size() + other_tracks <= kWidestSum) return std::nullopt;
  const auto is_projected = [](const Summand& own) {
    return own.function != nullptr && own.factor != 0 && !is_value_of_word(own);
  };
  for (auto first = all.begin(); first != all.end(); ++first) {
    const auto second = std::find_if(first + 1, all.end(), [&](const Summand& own) {
      return own.factor == first->factor && is_projected(own);
    });
    if (!is_projected(*first) || second == all.end()) continue;
    std::pair<Number, Sum> pair(first->factor, alone(*first) + alone(*second));
    all.erase(second);
    all.erase(first);
    return pair;
  }
  return std::nullopt;
}

}  // namespace

Lowering::Form Lowering::Form::with(std::int64_t factor, std::size_t variable) const {
  if (factor == 0) return *this;
  if (variables.size() == kMaxTracks)
    throw LimitHit(fmt::format("an automaton passed the limit of {} tracks", kMaxTracks));
  Form more = *this;
  more.linear.factors[variables.size()] = factor;
  more.variables.push_back(variable);
  return more;
}

Linear Lowering::constant_of(const Sum& sum) const {
  Linear form =
      machine_integer(sum.p_factor) * Linear::q() + machine_integer(sum.constant + 2 * sum.p_factor);
  for (const Summand& summand : sum.summands) {
    const Linear meaning = reading_.parameters.empty() ? Linear::parameter(summand.variable)
                                                       : reading_.parameters[summand.variable];
    // An atom holds the numbers to a size at which this product cannot overflow.
    Atom::of(machine_integer(summand.factor) * Linear::q() + Linear::slot(0));
    form = form + machine_integer(summand.factor) * meaning;
  }
  return form;
}

Node Lowering::comparison(const Sum& difference, unsigned signs, const Form& more) {
  const std::vector<Summand>& all = difference.summands;
  if (more.variables.empty() &&
      std::all_of(all.begin(), all.end(), [&](const Summand& own) { return is_parameter(own); }))
    return has_sign({constant_of(difference)}, signs);

  if (more.variables.empty() && is_test_of_remainder(difference, signs)) {
    const Summand& only = all.front();
    const Number residue = -difference.constant * only.factor;
    if (residue >= 0 && residue < only.arguments.back().constant) {
      return with_form(only.arguments.front() + Sum{.constant = -residue}, {}, [&](const Form& form) {
        Node node = is_multiple(form, only.arguments.back());
        node.negated = signs != kEqual;
        return node;
      });
    }
  }

  // A function that equals something writes its value on the track of that.
  if (signs == kEqual && more.variables.empty() && all.size() == 2 && difference.constant == 0 &&
      difference.p_factor == 0 && all[0].factor != 0 && all[0].factor + all[1].factor == 0) {
    for (const std::size_t last : {1U, 0U}) {
      if (all[last].function == nullptr || is_value_of_word(all[last])) continue;
      return with_value(alone(all[1 - last]), [&](std::size_t value) { return has_value(all[last], value); });
    }
  }
  return with_form(difference, more, [&](const Form& form) { return has_sign(form, signs); });
}

Node Lowering::with_form(Sum sum, const Form& form, const AboutForm& use) {
  if (sum.summands.empty()) return use({form.linear + constant_of(sum), form.variables});
  const auto then_rest = [&](const Number& factor) {
    return [&](std::size_t value) { return with_form(sum, form.with(machine_integer(factor), value), use); };
  };
  if (const auto pair = pair_out_of(sum, form.variables.size()))
    return with_value(pair->second, then_rest(pair->first));

  // The quantifiers are removed from the inside out, so those that bring in the most tracks go outside.
  const auto widest =
      std::max_element(sum.summands.begin(), sum.summands.end(),
                       [](const Summand& a, const Summand& b) { return variables_in(a) < variables_in(b); });
  const Summand next = *widest;
  sum.summands.erase(widest);
  if (is_parameter(next) && !is_tracked(next))
    return with_form(sum, {form.linear + constant_of(next.factor * alone(next)), form.variables}, use);
  return with_value(is_value_of_word(next) ? next.arguments.front() : alone(next), then_rest(next.factor));
}

Node Lowering::bound(const Linear& at_least_zero) const {
  const Atom atom = Atom::of(at_least_zero);
  const Region::Split parts = Region::whole()->within(reading_.context)->split(guard_of(atom));
  return parts.yes == nullptr || parts.no == nullptr ? constant_node(parts.yes != nullptr)
                                                     : applied(bound_primitive(atom), {});
}

Node Lowering::has_sign(Form form, unsigned signs) {
  if (form.variables.empty()) {
    const bool equal = (signs & kEqual) != 0;
    Node node{.shape = Shape::disjunction, .negated = equal};
    if (((signs & kGreater) != 0) != equal) node.parts.push_back(bound(form.linear - 1));
    if (((signs & kLess) != 0) != equal) node.parts.push_back(bound(-1 - form.linear));
    return node;
  }
  if (std::abs(form.linear.constant) > kLargestInlineConstant) {
    const std::int64_t constant = std::exchange(form.linear.constant, 0);
    core_.largest_literal = std::max(core_.largest_literal, std::abs(constant));
    return some(
        [&](std::size_t literal) { return applied(literal_primitive(std::abs(constant)), {literal}); },
        [&](std::size_t literal) { return has_sign(form.with(constant > 0 ? 1 : -1, literal), signs); });
  }
  if (form.linear.factors[0] < 0) return has_sign({-1 * form.linear, form.variables}, mirrored(signs));

  LinearRelation relation{form.linear, {}, signs};
  for (const std::size_t variable : form.variables) relation.is_word.push_back(core_.is_word[variable]);
  const Linear beyond_order = form.linear - form.linear.factors[0] * (Linear::slot(0) - Linear::slot(1));
  if (beyond_order.is_constant() && beyond_order.constant == 0 &&
      relation.is_word == std::vector{false, false})
    return applied(order_primitive(signs), form.variables);
  core_.foundations.insert("addition");
  if (std::find(relation.is_word.begin(), relation.is_word.end(), true) != relation.is_word.end())
    core_.foundations.insert("word-value");
  for (std::size_t index = 0; index < kMaxParameters; ++index) {
    if (form.linear.factors[kSlotOfQ + 1 + index] != 0) core_.small_parameters.insert(index);
  }
  Node node = applied(linear_primitive(relation), form.variables);
  node.is_wide = form.variables.size() > 2;
  return node;
}

Node Lowering::is_large(std::size_t parameter) {
  return has_sign(Form{-2 * Linear::q()}.with(1, parameter), kEqual | kGreater);
}

Node Lowering::is_quotient(const Summand& summand, std::size_t value) {
  const std::int64_t divisor = machine_integer(summand.arguments.back().constant);
  return with_form(summand.arguments.front(), Form{}.with(-divisor, value), [&](const Form& rest) {
    return both(has_sign(rest, kEqual | kGreater), has_sign({rest.linear - divisor, rest.variables}, kLess));
  });
}

Node Lowering::is_multiple(const Form& form, const Sum& divisor) {
  core_.foundations.insert("congruence");
  const Congruence congruence{form.linear, form.variables.size(), machine_integer(divisor.constant)};
  return applied(congruence_primitive(congruence), form.variables);
}

Node Lowering::is_remainder(const Summand& summand, std::size_t value) {
  const std::int64_t divisor = machine_integer(summand.arguments.back().constant);
  return with_form(summand.arguments.front(), Form{}.with(-1, value), [&](const Form& rest) {
    return both(has_sign(Form{-divisor}.with(1, value), kLess), is_multiple(rest, summand.arguments.back()));
  });
}

}  // namespace metallic::proofs
