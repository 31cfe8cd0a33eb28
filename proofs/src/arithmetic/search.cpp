#include "arithmetic/search.hpp"

#include <array>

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

struct Contender {
  std::function<void()> work;
  Stop stop{"", true};
};

}  // namespace

std::vector<Numbers> smallest_numbers(const Statement::Syntax& syntax, std::size_t count) {
  if (has_products(syntax.failure)) return smallest_by_z3(syntax, count);
  std::vector<Numbers> found;
  const auto by_automata = [&] {
    const finite::Numeration binary = finite::Numeration::binary();
    for (finite::Tuple& tuple : smallest_tuples(machine_of_cases(syntax, binary), binary, count))
      found.push_back(std::move(tuple.values));
  };
  std::array<Contender, 2> contenders{{{by_automata}, {[&] { found = smallest_by_z3(syntax, count); }}}};
  auto& [current, other] = contenders;
  if (has_large_numbers(syntax.failure)) std::swap(current, other);
  for (Milliseconds slice(250); current.stop.wants_time || other.stop.wants_time; slice *= 2) {
    if (current.stop.wants_time) {
      const std::optional<Stop> stop =
          stop_of(other.stop.wants_time ? slice : Budget::time_left(), kAnyStates, current.work);
      if (!stop) return found;
      current.stop = *stop;
    }
    std::swap(current, other);
  }
  throw LimitHit(current.stop.cause + ", and " + other.stop.cause);
}

}  // namespace metallic::proofs
