#include "arithmetic/search.hpp"

#include <algorithm>

#include "arithmetic/rewrite.hpp"
#include "decide/slices.hpp"
#include "finite/cases.hpp"

namespace metallic::proofs {
namespace {

/// An automaton has a state for each unit of a factor or of the common period of the divisors, and for each
/// bit of a literal.
bool has_large_numbers(const Formula& formula) {
  constexpr int kLargeFactor = 300;
  const Number large_literal = Number(1) << 128;
  bool found = false;
  Number period = 1;
  for_each_atom(formula, [&](const Formula& atom) {
    found = found || abs(atom.arguments.front().constant) > large_literal;
  });
  for_each_summand(formula, [&](const Summand& summand) {
    if (summand.arguments.size() == 2 && !found) period = lcm(period, summand.arguments.back().constant);
    found = found || abs(summand.factor) > kLargeFactor || period > kLargeFactor;
  });
  return found;
}

/// Tries in order the values that the conjuncts without a quantifier allow. A quantifier with large factors
/// is easy once the inputs are fixed, so this finds failures that lie close together.
class Walk {
 public:
  Walk(const Statement::Syntax& syntax, std::size_t count) : syntax_(syntax), count_(count) {}

  bool is_worth_trying() const {
    const std::vector<Formula> parts = conjuncts();
    return !syntax_.inputs.empty() && std::any_of(parts.begin(), parts.end(), [](const Formula& part) {
      return part.shape == Shape::exists && part.negated;
    });
  }

  /// Goes on where it was stopped. Nothing if it would take more than `most` values in all.
  std::optional<std::vector<Numbers>> smallest(std::size_t most) {
    Formula plain{.shape = Shape::conjunction, .parts = conjuncts()};
    std::erase_if(plain.parts, [](const Formula& part) { return part.shape != Shape::atom; });
    const std::vector<Numbers> values = smallest_numbers({syntax_.variables, syntax_.inputs, plain}, most);
    for (; tried_ < values.size() && found_.size() < count_; ++tried_) {
      std::vector<Formula> pinned{syntax_.failure};
      for (std::size_t i = 0; i < syntax_.inputs.size(); ++i) {
        const Sum difference{.summands = {{.variable = syntax_.inputs[i]}}, .constant = -values[tried_][i]};
        pinned.push_back({.signs = kEqual, .arguments = {difference}});
      }
      if (!smallest_by_z3({syntax_.variables, syntax_.inputs, joined(Shape::conjunction, std::move(pinned))},
                          1)
               .empty())
        found_.push_back(values[tried_]);
    }
    return found_.size() == count_ || values.size() < most ? std::optional(found_) : std::nullopt;
  }

  std::vector<Numbers> smallest() {
    for (;;) {
      if (auto found = smallest(2 * tried_ + 1)) return std::move(*found);
    }
  }

 private:
  std::vector<Formula> conjuncts() const {
    return syntax_.failure.shape == Shape::conjunction ? syntax_.failure.parts : std::vector{syntax_.failure};
  }

  const Statement::Syntax& syntax_;
  std::size_t count_;
  std::size_t tried_ = 0;
  std::vector<Numbers> found_;
};

using Contender = std::function<void()>;
constexpr Milliseconds kFirstSlice(250);

}  // namespace

std::vector<Numbers> smallest_numbers(const Statement::Syntax& syntax, std::size_t count) {
  if (has_products(syntax.failure)) return smallest_by_z3(syntax, count);
  std::vector<Numbers> found;
  const auto by_automata = [&] {
    const finite::Numeration binary = finite::Numeration::binary();
    for (finite::Tuple& tuple : smallest_tuples(machine_of_cases(syntax, binary), binary, count))
      found.push_back(std::move(tuple.values));
  };
  std::vector<Contender> contenders{by_automata, [&] { found = smallest_by_z3(syntax, count); }};
  Walk walk(syntax, count);
  if (has_large_numbers(syntax.failure)) {
    std::swap(contenders.front(), contenders.back());
    if (walk.is_worth_trying()) {
      constexpr std::size_t kFirstSteps = 40;
      std::optional<std::vector<Numbers>> near;
      stop_of(kFirstSlice, kAnyStates, [&] { near = walk.smallest(kFirstSteps); });
      if (near) return std::move(*near);
      contenders.insert(contenders.begin() + 1, [&] { found = walk.smallest(); });
    }
  }
  std::string causes;
  for (Milliseconds slice = kFirstSlice; !contenders.empty(); slice *= 2) {
    for (auto next = contenders.begin(); next != contenders.end();) {
      const std::optional<Stop> stop =
          stop_of(contenders.size() > 1 ? slice : Budget::time_left(), kAnyStates, *next);
      if (!stop) return found;
      if (!stop->wants_time) causes += (causes.empty() ? "" : ", and ") + stop->cause;
      next = stop->wants_time ? next + 1 : contenders.erase(next);
    }
  }
  throw LimitHit(causes);
}

}  // namespace metallic::proofs
