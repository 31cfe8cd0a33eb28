#include "algorithms/parts.hpp"
#include "metallic/proofs/paper_steps/arithmetic.hpp"

// Algorithm 4, and the remarks after Algorithm 1 on which it rests.
namespace metallic::claims {
namespace {

/// Each mend includes those before it.
enum class RemovalMend { none, carry_above_pattern, restart, carry_by_addition };

struct PatternPlaces {
  std::int64_t init;
  std::int64_t final;
};

std::optional<PatternPlaces> lowest_pattern(Machine& machine, const Table& a) {
  std::int64_t warning = paper_steps::kNoWarning;
  std::int64_t init = 0;
  for (std::int64_t i = 0; i <= a.top(); ++i) {
    machine.count();
    if (warning == paper_steps::kNoWarning) init = i;
    warning = paper_steps::warning_step(machine.q, warning, a(i));
    if (warning == paper_steps::kPatternFound) return PatternPlaces{init, i};
  }
  return {};
}

void clear_pattern(Table& a, PatternPlaces pattern) {
  for (std::int64_t j = pattern.init; j <= pattern.final; ++j) a(j) = 0;
}

Digits algorithm_4(Machine& machine, const Digits& word, RemovalMend mend) {
  Table a("a", word, top_place(word) + 1);
  machine.note([&] { return results::TraceStep{"start", {a.shown()}}; });
  while (const auto pattern = lowest_pattern(machine, a)) {
    clear_pattern(a, *pattern);
    machine.note([&] {
      return results::TraceStep{fmt::format("clear places {} to {}", pattern->init, pattern->final),
                                {a.shown()}};
    });
    if (pattern->init > 0) ++a(pattern->init - 1);
    const std::int64_t above = (mend == RemovalMend::none ? pattern->init : pattern->final) + 1;
    if (mend == RemovalMend::carry_by_addition) {
      a.assign(add_words(machine, a.digits(), cases::word_of({{1}, {0, above}})));
    } else {
      ++a(above);
    }
    machine.note([&] { return results::TraceStep{"add the carries", {a.shown()}}; });
    if (mend < RemovalMend::restart) break;
  }
  return a.digits();
}

Outcome removes_patterns(const Case& in, RemovalMend mend) {
  return judge_code(in.p, cases::number_of(in, "a"),
                    [&](Machine& machine) { return algorithm_4(machine, in.digits("a"), mend); });
}

/// One pattern replaced by zeros and carries, which are plain additions to the value.
template <bool CarryBelow>
Outcome one_replacement_keeps_value(const Case& in) {
  Machine machine(in.p);
  Table a("a", in.digits("a"), top_place(in.digits("a")) + 1);
  const auto pattern = lowest_pattern(machine, a);
  if (!pattern) return not_applicable();
  clear_pattern(a, *pattern);
  ++a(pattern->final + 1);
  if (CarryBelow && pattern->init > 0) ++a(pattern->init - 1);
  return equal_numbers(oracles::value_of(in.p, a.digits()), cases::number_of(in, "a"), [&] {
    return std::vector{weights_line(in.p, a.top()), value_line(in.p, in.digits("a")),
                       value_line(in.p, cases::trimmed(a.digits()))};
  });
}

}  // namespace

Claims pattern_removal_claims() {
  using In = const Case&;
  const cases::Domain words{cases::word("a")};
  const std::string statement = "Algorithm 4 turns a word into the code of its value.";
  const std::string slips =
      "The clearing loop's `a(i)` is read as `a(j)`, and the table has room for one more digit.";
  const std::string above = "`a(init+1)` is read as `a(final+1)`, the place that equation (11) gives.";
  // Inputs that need a second pass or overflow a digit have at least three large digits.
  constexpr double kMoreWords = 3;
  return {
      {.id = "algorithm-1/pattern-remark",
       .statement =
           "A forbidden pattern may be replaced by as many zeros if one is added to the digit on its left.",
       .readings = {"The digits that replace the pattern are read as zeros."},
       .domain = words,
       .check = one_replacement_keeps_value<false>,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-1/pattern-remark/repaired",
                   "Add one to the digit on its right too, as equation (11) does a little later.",
                   Severity::slip}},
      {.id = "algorithm-1/pattern-remark/repaired",
       .form = Form::repaired,
       .statement = "A forbidden pattern may be replaced by as many zeros if one is added to the digits on "
                    "both sides of it.",
       .domain = words,
       .check = one_replacement_keeps_value<true>,
       .proof = {.lemmas = {"pattern-value"}}},
      {.id = "algorithm-4",
       .statement = statement,
       .readings = {slips, "`exit` leaves the loop."},
       .domain = words,
       .check = [](In in) { return removes_patterns(in, RemovalMend::none); },
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-4/repaired", "Put the upper carry at `final+1`, not at `init+1`.",
                   Severity::slip, "algorithm-4/carry-place"}},
      {.id = "algorithm-4/several-patterns",
       .statement =
           "Algorithm 4 removes every forbidden pattern from a word in which no carry overflows a digit.",
       .readings = {slips, above, "`exit` leaves the loop."},
       .domain = words,
       .check =
           [](In in) {
             return removes_patterns(in, RemovalMend::restart).failed()
                        ? not_applicable()
                        : removes_patterns(in, RemovalMend::carry_above_pattern);
           },
       .case_scale = kMoreWords,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-4/repaired",
                   "Drop the `exit`, so that the scan starts again after each pattern.", Severity::slip,
                   "algorithm-4/exit"}},
      {.id = "algorithm-4/kind-reading",
       .statement = statement,
       .readings = {slips, above, "`exit` is read as starting the scan again."},
       .domain = words,
       .check = [](In in) { return removes_patterns(in, RemovalMend::restart); },
       .case_scale = kMoreWords,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-4/repaired",
                   "Add the upper carry with Algorithm 1, since the digit there may already be `d`.",
                   Severity::error, "algorithm-4/overflow"}},
      {.id = "algorithm-4/repaired",
       .form = Form::repaired,
       .statement = "Adding the upper carry at `final+1` with Algorithm 1 and then starting again, Algorithm "
                    "4 stops and turns a word into the code of its value.",
       .readings = {slips},
       .domain = words,
       .check = [](In in) { return removes_patterns(in, RemovalMend::carry_by_addition); },
       .case_scale = 2,
       .proof = {.lemmas = {"algorithm-4"}}},
  };
}

}  // namespace metallic::claims
