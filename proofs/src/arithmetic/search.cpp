#include "arithmetic/search.hpp"

#include "arithmetic/rewrite.hpp"
#include "decide/slices.hpp"
#include "finite/cases.hpp"

namespace metallic::proofs {

std::vector<Numbers> smallest_numbers(const Statement::Syntax& syntax, std::size_t count) {
  if (has_products(syntax.failure)) return smallest_by_z3(syntax, count);
  std::vector<Numbers> found;
  const auto by_automata = [&] {
    const finite::Numeration binary = finite::Numeration::binary();
    for (finite::Tuple& tuple : smallest_tuples(machine_of_cases(syntax, binary), binary, count))
      found.push_back(std::move(tuple.values));
  };
  const auto by_z3 = [&] { found = smallest_by_z3(syntax, count); };
  std::optional<Stop> automata = Stop{"", true};
  std::optional<Stop> z3 = automata;
  for (Milliseconds slice(30); automata->wants_time || z3->wants_time; slice *= 4) {
    if (automata->wants_time)
      automata = stop_of(z3->wants_time ? slice : Budget::time_left(), kAnyStates, by_automata);
    if (!automata) return found;
    if (z3->wants_time)
      z3 = stop_of(automata->wants_time ? 2 * slice : Budget::time_left(), kAnyStates, by_z3);
    if (!z3) return found;
  }
  throw LimitHit(z3->cause + ", and " + automata->cause);
}

}  // namespace metallic::proofs
