#include "trees.hpp"

#include <algorithm>

#include "refusal.hpp"

namespace metallic::certify {

using namespace language;

namespace {

std::int64_t sum_of(std::int64_t a, std::int64_t factor, std::int64_t b) {
  require(!__builtin_mul_overflow(factor, b, &b) && !__builtin_add_overflow(a, b, &a),
          "a number in a guard is too large", Outcome::undecided);
  return a;
}

void include(std::vector<std::uint32_t>& set, std::uint32_t member) {
  const auto at = std::lower_bound(set.begin(), set.end(), member);
  if (at == set.end() || *at != member) set.insert(at, member);
}

}  // namespace

const Terms& unknowns() {
  static const Terms all = [] {
    Terms terms{variable("q")};
    for (std::size_t i = 0; i < kMostParameters; ++i) terms.push_back(variable("k" + std::to_string(i)));
    for (std::size_t i = 0; i < kMostTracks; ++i) terms.push_back(variable("d" + std::to_string(i)));
    return terms;
  }();
  return all;
}

std::size_t unknown_named(std::string_view name) {
  std::size_t index = 0;
  while (index < kUnknowns && unknowns()[index].expression->name != name) ++index;
  return index;
}

Form Form::plus(std::int64_t factor, const Form& other) const {
  Form sum{.constant = sum_of(constant, factor, other.constant)};
  for (std::size_t i = 0; i < kUnknowns; ++i) sum.factors[i] = sum_of(factors[i], factor, other.factors[i]);
  return sum;
}

Term Form::term(const Terms& values) const {
  Term sum = constant;
  for (std::size_t i = 0; i < kUnknowns; ++i) {
    if (factors[i] != 0) sum = sum + (factors[i] == 1 ? values[i] : factors[i] * values[i]);
  }
  return sum;
}

Literal Trees::literal(const Form& form, std::int64_t modulus) {
  const auto first =
      std::find_if(form.factors.begin(), form.factors.end(), [](std::int64_t factor) { return factor != 0; });
  if (modulus == 0 && first != form.factors.end() && *first < 0)
    return literal(Form{.constant = -1}.plus(-1, form)) ^ 1;
  const std::uint32_t direction = directions_.add(form.factors);
  const std::uint32_t number = guard_keys_.add({direction, form.constant, modulus});
  if (number == guards_.size()) guards_.push_back({form, modulus, direction});
  return 2 * number;
}

Condition Trees::condition(Literal literal, const Terms& values) const {
  const Guard& test = guard(literal);
  const Term value = test.form.term(values);
  const Condition holds = test.modulus == 0 ? value >= 0 : value % test.modulus == 0;
  return literal % 2 == 0 ? holds : !holds;
}

Tree Trees::leaf(States states) {
  std::sort(states.begin(), states.end());
  states.erase(std::unique(states.begin(), states.end()), states.end());
  return 2 * leaves_.add(states) + 1;
}

Tree Trees::fork(Literal literal, Tree yes, Tree no) {
  if (yes == no) return yes;
  return literal % 2 == 0 ? 2 * forks_.add({literal, yes, no}) : fork(literal ^ 1, no, yes);
}

Tree Trees::mapped(Tree tree, const std::function<Tree(const States&)>& change) {
  if (is_leaf(tree)) return change(states(tree));
  const Fork at = fork(tree);
  const Tree yes = mapped(at.yes, change);
  return fork(at.literal, yes, mapped(at.no, change));
}

Tree Trees::substituted(Tree tree, const std::function<Form(const Form&)>& change, Images& images) {
  if (is_leaf(tree)) return tree;
  const Fork at = fork(tree);
  if (!images.contains(at.literal))
    images.emplace(at.literal, literal(change(guard(at.literal).form), guard(at.literal).modulus));
  const Literal image = images[at.literal];
  if (guard(image).modulus == 0 && guard(image).form.is_constant())
    return substituted(guard(image).form.constant >= 0 ? at.yes : at.no, change, images);
  const Tree yes = substituted(at.yes, change, images);
  return fork(image, yes, substituted(at.no, change, images));
}

Tree Trees::renamed(Tree tree, const Renaming& renaming, Images& images) {
  const auto moved = [&](const Form& old) {
    Form form = old;
    std::fill(form.factors.begin() + kFirstDigit, form.factors.end(), 0);
    for (std::size_t track = 0; track < kMostTracks; ++track) {
      if (old.factors[kFirstDigit + track] == 0) continue;
      require(track < renaming.size() && renaming[track] < kMostTracks,
              "a tree tests a digit that it cannot see");
      std::int64_t& image = form.factors[kFirstDigit + renaming[track]];
      image = sum_of(image, 1, old.factors[kFirstDigit + track]);
    }
    return form;
  };
  return substituted(tree, moved, images);
}

Condition Trees::condition(Tree tree, const Terms& values,
                           const std::function<Condition(const States&)>& at_leaf) const {
  if (is_leaf(tree)) return at_leaf(states(tree));
  const Fork at = fork(tree);
  const Condition test = condition(at.literal, values);
  return (test && condition(at.yes, values, at_leaf)) || (!test && condition(at.no, values, at_leaf));
}

void Trees::gather_states(Tree tree, States& found) const {
  for (; !is_leaf(tree); tree = fork(tree).no) gather_states(fork(tree).yes, found);
  for (const std::uint32_t state : states(tree)) include(found, state);
}

void Trees::gather_literals(Tree tree, std::vector<Literal>& found) const {
  for (; !is_leaf(tree); tree = fork(tree).no) {
    include(found, fork(tree).literal);
    gather_literals(fork(tree).yes, found);
  }
}

}  // namespace metallic::certify
