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

}  // namespace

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
  Region* whole = Region::whole();
  Nfa nfa{.tracks = 1, .states = {{.accepting = true}}};
  const auto start_at = [&](const std::vector<Linear>& digits, const Cube& on_q) {
    // Each step tests q again, so that no product follows this code for other q.
    Region* some_q = whole->within(on_q);
    std::size_t next = 0;
    for (const Linear& digit : digits) {
      Region* letter = some_q->within(equal_to(Linear::slot(0), digit));
      nfa.states.push_back({{{letter, std::exchange(next, nfa.states.size())}}});
    }
    nfa.states[next].edges.push_back({some_q->within({at_most(Linear::slot(0), 0)}), next});
    nfa.starts.push_back({some_q, next});
  };
  const bool for_all_q = number <= kLargestLiteralForAllP;
  std::int64_t q = kSmallestQ;
  for (; for_all_q ? q * q - 1 <= number : q <= kLastPOfLargerLiterals - 2; ++q) {
    std::vector<Linear> digits;
    for (const std::size_t digit : greedy_digits(q, number))
      digits.emplace_back(static_cast<std::int64_t>(digit));
    start_at(digits, equal_to(Linear::q(), q));
  }
  // From here on it has at most two digits, and all the q with one high digit go together.
  for (; for_all_q && q <= number; q = number / (number / q) + 1) {
    const std::int64_t high = number / q;
    start_at({number - high * Linear::q(), high},
             {at_most(q, Linear::q()), at_most(Linear::q(), number / high)});
  }
  if (for_all_q) start_at(std::vector<Linear>(number > 0 ? 1 : 0, number), {at_most(q, Linear::q())});
  return determinized(nfa);
}

}  // namespace metallic::proofs
