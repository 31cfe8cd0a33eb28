#include "metallic/meaning/contract.hpp"

#include "evaluator.hpp"

namespace metallic::meaning {
namespace {

/// `values` are the arguments, and then as many results as are known.
Evaluator evaluator_for(const Algorithm& algorithm, const Clause& clause, std::int64_t p,
                        const Values& values) {
  Evaluator evaluator(clause.syntax, p);
  for (const std::size_t input : clause.syntax.inputs) {
    const std::size_t local = clause.references[input].local;
    if (local < values.size())
      evaluator.values[input] = evaluator.meanings().datum_of(algorithm.locals[local], values[local]);
  }
  return evaluator;
}

/// Tiles are those of {p,4} unless a parameter names the other tiling.
std::int64_t sector_count(const Algorithm& algorithm, std::int64_t p, const Values& values) {
  for (std::size_t i = 0; i < algorithm.parameters; ++i) {
    const Local& local = algorithm.locals[i];
    if (local.is_range() && local.low.at(p) == 3 && local.high.at(p) == 4 && values[i].integer == 3)
      return p + 2;
  }
  return p;
}

/// Checks the types of the values from `first` on.
Compliance comply(const Algorithm& algorithm, const std::vector<Clause>& clauses, const std::string& keyword,
                  std::int64_t p, const Values& values, std::size_t first, Search search) {
  for (std::size_t i = first; i < values.size(); ++i) {
    const Local& local = algorithm.locals[i];
    std::string fault = type_fault(local, p, values[i]);
    if (local.type == Local::Type::tile && values[i].integer > sector_count(algorithm, p, values))
      fault = "there is no such sector";
    if (!fault.empty()) return {false, local.name + " is not of its type: " + fault};
  }
  Compliance compliance;
  for (const Clause& clause : clauses) {
    Truth fails;
    try {
      fails = evaluator_for(algorithm, clause, p, values).settle(clause.syntax.failure, search);
    } catch (const OutOfReach&) {
      // Its truth stays open.
    }
    if (fails == true) return {false, "'" + keyword + " " + clause.text + "' does not hold"};
    if (!fails)
      compliance = {std::nullopt,
                    "the oracles cannot tell whether '" + keyword + " " + clause.text + "' holds"};
  }
  return compliance;
}

/// Tries the first few values that `ensures` leaves for the next result.
bool find_results(const Algorithm& algorithm, std::int64_t p, Values& values, int& tries) {
  constexpr int kMostValues = 8;
  const std::size_t next = values.size();
  if (next == algorithm.parameters + algorithm.results)
    return --tries >= 0 &&
           comply(algorithm, algorithm.postconditions, "", p, values, algorithm.parameters, Search::brief)
                   .met == true;
  const Local& local = algorithm.locals[next];
  oracles::Number low = local.is_range() ? local.low.at(p) : 0;
  for (const Clause& clause : algorithm.postconditions) {
    for (const std::size_t input : clause.syntax.inputs) {
      if (clause.references[input].local != next) continue;
      const oracles::Number own = evaluator_for(algorithm, clause, p, values)
                                      .bounds_of(input, negation_of(clause.syntax.failure))
                                      .low;
      if (own > 0) low = std::max(low, own);
    }
  }
  for (int i = 0; i < kMostValues && tries > 0 && local.type != Local::Type::list; ++i) {
    const std::optional<Value> value = Meanings(p).value_of(local, {low + i});
    if (!value) return false;
    values.push_back(*value);
    if (find_results(algorithm, p, values, tries)) return true;
    values.pop_back();
  }
  return false;
}

}  // namespace

Compliance admits(const Algorithm& algorithm, std::int64_t p, const Values& arguments, Search search) {
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (algorithm.locals[i].type == Local::Type::place && arguments[i].integer < 0)
      return {false, algorithm.locals[i].name + " is a place below 0"};
  }
  return comply(algorithm, algorithm.preconditions, "requires", p, arguments, 0, search);
}

Compliance accepts(const Algorithm& algorithm, std::int64_t p, const Values& arguments, const Values& results,
                   Search search) {
  Values values = arguments;
  values.insert(values.end(), results.begin(), results.end());
  return comply(algorithm, algorithm.postconditions, "ensures", p, values, arguments.size(), search);
}

std::optional<Values> right_results(const Algorithm& algorithm, std::int64_t p, const Values& arguments) try {
  Values values = arguments;
  int tries = 64;
  if (algorithm.postconditions.empty() || !find_results(algorithm, p, values, tries)) return std::nullopt;
  return Values(values.begin() + std::ssize(arguments), values.end());
} catch (const OutOfReach&) {
  return std::nullopt;
}

}  // namespace metallic::meaning
