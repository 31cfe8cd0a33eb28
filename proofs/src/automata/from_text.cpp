#include <utility>

#include "automata/numbering.hpp"
#include "automata/sources.hpp"

namespace metallic::proofs {
namespace {

Linear form_of(const DigitName& name) {
  if (name.parameter) return Linear::parameter(*name.parameter) + name.offset;
  return name.from_q ? Linear::q() + name.offset : Linear(name.offset);
}

/// The parts of `region` whose digit is in the class.
std::vector<Region*> digits_in(const DigitClass& digits, Region* region) {
  const Linear digit = Linear::slot(0);
  std::vector<Region*> inside;
  std::vector<Region*> outside{region};
  for (const DigitRange& range : digits.ranges) {
    std::vector<Region*> still_outside;
    for (Region* part : outside) {
      for (const Atom& bound : {at_most(form_of(range.low), digit), at_most(digit, form_of(range.high))}) {
        const Region::Split parts = part != nullptr ? part->split(guard_of(bound)) : Region::Split{};
        if (parts.no != nullptr) still_outside.push_back(parts.no);
        part = parts.yes;
      }
      if (part != nullptr) inside.push_back(part);
    }
    outside = std::move(still_outside);
  }
  return digits.complemented ? outside : inside;
}

/// Low end first.
Indices greedy_digits(std::int64_t q, std::int64_t number) {
  std::vector<std::int64_t> weights{1, q};
  while (weights.back() <= number) weights.push_back(q * weights.back() - weights[weights.size() - 2]);
  Indices digits(weights.size());
  for (std::size_t place = weights.size(); place-- > 0; number %= weights[place]) {
    digits[place] = static_cast<std::size_t>(number / weights[place]);
  }
  while (!digits.empty() && digits.back() == 0) digits.pop_back();
  return digits;
}

}  // namespace

Automaton automaton_of(const Pattern& pattern) {
  Region* whole = Region::whole();
  Region* zero = all_zeros(1);
  // State 0 reads the leading zeros, and state i+1 has read position i.
  const std::size_t all_zero = pattern.positions.size() + 1;
  Nfa nfa{1, {{whole, 0}}, std::vector<Nfa::State>(all_zero + 1)};
  const auto link = [&](std::size_t from, std::size_t position, Region* region, std::size_t to) {
    for (Region* part : digits_in(pattern.positions[position].digits, region))
      nfa.states[from].edges.push_back({part, to});
  };
  nfa.states[0].edges.push_back({zero, 0});
  nfa.states[all_zero].accepting = true;
  for (const std::size_t first : pattern.first) {
    link(0, first, whole->within({at_most(1, Linear::slot(0))}), first + 1);
    // The code of 0 is the one digit 0.
    if (!pattern.positions[first].last) continue;
    for (Region* part : digits_in(pattern.positions[first].digits, zero)) {
      for (Region* on_q : part->without(0)) nfa.starts.push_back({on_q, all_zero});
    }
  }
  nfa.states[all_zero].edges.push_back({zero, all_zero});
  for (std::size_t position = 0; position < pattern.positions.size(); ++position) {
    nfa.states[position + 1].accepting = pattern.positions[position].last;
    for (const std::size_t next : pattern.positions[position].follow)
      link(position + 1, next, whole, next + 1);
  }
  return determinized(nfa);
}

Automaton automaton_of_literal(std::int64_t number) {
  // The start picks the code for q, so that the codes of different q never meet in one subset.
  // A state is the digits yet to read, then 1 if leading zeros may still come.
  SetNumbering states;
  Nfa nfa{.tracks = 1};
  const auto start_at = [&](Indices digits, const Cube& on_q) {
    digits.push_back(1);
    nfa.starts.push_back({Region::whole()->within(on_q), states(digits)});
  };
  const bool for_all_q = number <= kMaxEncodedLiteral;
  for (std::int64_t q = kSmallestQ; q <= (for_all_q ? number : kLastPOfLargeLiterals - 2); ++q) {
    start_at(greedy_digits(q, number), equal_to(Linear::q(), q));
  }
  if (for_all_q) start_at(greedy_digits(number + kSmallestQ, number), {at_most(number + 1, Linear::q())});

  while (nfa.states.size() < states.size()) {
    Indices digits = states.key(nfa.states.size());
    Nfa::State state{.accepting = digits.size() == 1};
    if (digits.back() == 1) state.edges.push_back({all_zeros(1), nfa.states.size()});
    digits.pop_back();
    if (!digits.empty()) {
      const auto next = static_cast<std::int64_t>(std::exchange(digits.back(), 0));
      state.edges.push_back({Region::whole()->within(equal_to(Linear::slot(0), next)), states(digits)});
    }
    nfa.states.push_back(std::move(state));
  }
  return determinized(nfa);
}

}  // namespace metallic::proofs
