#include "clauses.hpp"

namespace metallic::conditions {
namespace {

std::map<std::size_t, Sum> terms_at(const Clause& clause, const Algorithm& algorithm, const Moment& moment,
                                    const Variables& variables) {
  std::map<std::size_t, Sum> terms;
  for (const std::size_t input : clause.syntax.inputs) {
    const Clause::Reference& reference = clause.references[input];
    const Source& source = (reference.at_start ? moment.start : moment.now)[reference.local];
    const Sum scalar =
        (source.variable ? variables.term_of(*source.variable) : Sum{}) + Sum{.constant = source.shift};
    terms[input] = algorithm.locals[reference.local].is_table() ? variables.term_of(source) : scalar;
  }
  return terms;
}

struct Change {
  Formula falls;
  Formula stays;
};

Change change_of(const Measure& measure, const Algorithm& algorithm, const Moment& before,
                 const Moment& after, Variables& variables) {
  const auto at = [&](const Moment& moment, const Sum& term, const Sum& place = {}) {
    std::map<std::size_t, Sum> terms = terms_at(measure.clause, algorithm, moment, variables);
    if (measure.place) terms[*measure.place] = place;
    return Substitution(measure.clause, terms, variables)(term);
  };
  const auto compared = [&](const Sum& a, unsigned signs, const Sum& b) {
    return comparison(gathered(a + -1 * b, variables), signs);
  };
  const auto changes = [&](const Sum& term, unsigned signs, const Sum& place = {}) {
    return compared(at(after, term, place), signs, at(before, term, place));
  };
  if (!measure.place) {
    return {combined(Shape::conjunction,
                     {changes(measure.term, kLess), comparison(at(before, measure.term), kEqual | kGreater)}),
            changes(measure.term, kEqual)};
  }
  // Rows of digits of one length are finitely many.
  const Sum highest = at(before, measure.highest);
  const auto same_above = [&](const Sum& place) {
    const std::size_t higher = variables.add("#higher", false);
    const Sum term = variables.term_of(higher);
    return negation_of(exists(
        higher,
        combined(Shape::conjunction, {compared(place, kLess, term), compared(term, kLess | kEqual, highest),
                                      changes(measure.term, kLess | kGreater, term)})));
  };
  const std::size_t deciding = variables.add("#deciding", false);
  const Sum term = variables.term_of(deciding);
  const Formula falls =
      exists(deciding, combined(Shape::conjunction, {compared(term, kLess | kEqual, highest),
                                                     changes(measure.term, kLess, term), same_above(term)}));
  const Formula same_length = changes(measure.highest, kEqual);
  return {combined(Shape::conjunction, {same_length, falls}),
          combined(Shape::conjunction, {same_length, same_above({.constant = -1})})};
}

}  // namespace

Formula instance_of(const Clause& clause, const Algorithm& algorithm, const Moment& moment,
                    Variables& variables) {
  return Substitution(clause, terms_at(clause, algorithm, moment, variables),
                      variables)(negation_of(clause.syntax.failure));
}

Formula descent_of(const std::vector<Measure>& measures, const Algorithm& algorithm, const Moment& before,
                   const Moment& after, bool strictly, Variables& variables) {
  Formula later = truth_of(!strictly);
  for (auto measure = measures.rbegin(); measure != measures.rend(); ++measure) {
    const Change change = change_of(*measure, algorithm, before, after, variables);
    later = combined(Shape::disjunction, {change.falls, combined(Shape::conjunction, {change.stays, later})});
  }
  return later;
}

}  // namespace metallic::conditions
