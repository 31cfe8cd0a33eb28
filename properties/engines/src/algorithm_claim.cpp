#include <algorithm>

#include "metallic/cases/words.hpp"
#include "metallic/claims/working.hpp"
#include "metallic/meaning/contract.hpp"
#include "text.hpp"

namespace metallic::claims {
namespace {

using language::Algorithm;
using language::Local;

cases::Variable variable_of(const Local& local) {
  if (local.is_range())
    return cases::choice(local.name, {local.low.offset, local.low.adds_p},
                         {local.high.offset, local.high.adds_p});
  if (local.type == Local::Type::integer) return cases::choice(local.name, -1000, 1000);
  if (local.type == Local::Type::place) return cases::index(local.name);
  if (local.type == Local::Type::node) return cases::node(local.name);
  return local.is_code() ? cases::code(local.name) : cases::word(local.name);
}

/// Prose: the value of each table among the results.
std::string values_phrase(const Algorithm& algorithm, std::int64_t p, const meaning::Values& values) {
  std::string phrase;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (algorithm.locals[algorithm.parameters + i].is_table()) phrase += " " + value_line(p, values[i].table);
  }
  return phrase;
}

Discrepancy discrepancy_of(const Algorithm& algorithm, const cases::Case& input, bool with_lines) {
  const std::int64_t p = input.p;
  const meaning::Values arguments = arguments_of(algorithm, input);
  meaning::Execution execution = settled_run(algorithm, input, true, with_lines);
  const bool stopped = execution.ending == meaning::Execution::Ending::stopped;
  const std::optional<meaning::Values> right = meaning::right_results(algorithm, p, arguments);
  Discrepancy found{stopped ? meaning::spell_results(algorithm, p, execution.results) : execution.message,
                    right     ? meaning::spell_results(algorithm, p, *right)
                    : stopped ? "a result that meets its contract"
                              : "a result"};
  std::size_t longest = 1;
  for (const meaning::Values& values : {arguments, execution.results, right.value_or(meaning::Values())}) {
    for (const meaning::Value& value : values) longest = std::max(longest, value.table.size());
  }
  found.working.push_back(weights_line(p, static_cast<std::int64_t>(longest) - 1));
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (algorithm.locals[i].is_table()) found.working.push_back(value_line(p, arguments[i].table));
  }
  if (right)
    found.working.push_back("The result should be `" + found.actual + "`." +
                            values_phrase(algorithm, p, *right));
  if (stopped) {
    found.working.push_back("The algorithm gives `" + found.claimed + "`." +
                            values_phrase(algorithm, p, execution.results));
    found.working.push_back("So " + meaning::accepts(algorithm, p, arguments, execution.results).why + ".");
  }
  found.trace = std::move(execution.trace);
  return found;
}

/// Nothing if the oracles cannot tell.
std::optional<bool> does_well(const Algorithm& algorithm, const cases::Case& input, bool with_lines,
                              std::int64_t& steps) {
  const meaning::Execution execution = settled_run(algorithm, input, false, with_lines);
  steps += execution.steps;
  if (execution.overflowed) return std::nullopt;
  if (execution.ending != meaning::Execution::Ending::stopped) return false;
  return meaning::accepts(algorithm, input.p, arguments_of(algorithm, input), execution.results,
                          meaning::Search::brief)
      .met;
}

}  // namespace

meaning::Values arguments_of(const Algorithm& algorithm, const cases::Case& input) {
  meaning::Values arguments;
  for (std::size_t i = 0; i < algorithm.parameters; ++i) {
    const Local& local = algorithm.locals[i];
    arguments.push_back(local.is_table() ? meaning::Value{0, input.digits(local.name)}
                                         : meaning::Value{input.integer(local.name)});
  }
  return arguments;
}

meaning::Execution settled_run(const Algorithm& algorithm, const cases::Case& input, bool traced,
                               bool with_lines) {
  const meaning::Values arguments = arguments_of(algorithm, input);
  meaning::Execution execution = meaning::run(algorithm, input.p, arguments, {.traced = traced});
  std::string& message = execution.message;
  constexpr std::string_view kLine = " in line ";
  for (std::size_t at = message.find(kLine); !with_lines && at != std::string::npos; at = message.find(kLine))
    message.erase(at, message.find_first_not_of("0123456789", at + kLine.size()) - at);
  if (execution.ending != meaning::Execution::Ending::undecided || execution.overflowed) return execution;
  constexpr std::size_t kMostShown = 60;
  std::string where = "at p = " + std::to_string(input.p);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string value = meaning::spell(algorithm.locals[i], input.p, arguments[i]);
    where += ", " + algorithm.locals[i].name + " = " + value.substr(0, kMostShown) +
             (value.size() > kMostShown ? "..." : "");
  }
  throw meaning::Unsettled(where + " it " + message);
}

void test_as_algorithm(Claim& claim, const Text& text) {
  const language::Declaration& declared = *text.declared;
  const Algorithm& algorithm = *declared.algorithm;
  for (std::size_t i = 0; i < algorithm.parameters; ++i)
    claim.domain.push_back(variable_of(algorithm.locals[i]));
  claim.check = [source = text.source, &declared, &algorithm](const cases::Case& input) {
    const bool with_lines = source->author == Author::user;
    const std::optional<bool> admitted =
        meaning::admits(algorithm, input.p, arguments_of(algorithm, input), meaning::Search::brief).met;
    if (admitted == false) return not_applicable();
    std::int64_t steps = 0;
    std::optional<bool> good = admitted ? does_well(algorithm, input, with_lines, steps) : std::nullopt;
    for (const auto& other : declared.alternatives) {
      if (good == false) good = does_well(*other, input, with_lines, steps);
    }
    if (!good) return Outcome{Outcome::Kind::open};
    Outcome outcome = *good ? holds() : fails(discrepancy_of(algorithm, input, with_lines));
    outcome.steps = steps;
    return outcome;
  };
}

}  // namespace metallic::claims
