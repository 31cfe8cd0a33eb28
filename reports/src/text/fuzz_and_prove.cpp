#include <fmt/core.h>

#include "formats.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {

std::string to_text(const results::FuzzRun& run) {
  TextPage page;
  if (!run.command.empty()) page.wrapped("candidate: ", joined(run.command, " "));
  page.wrapped("", fmt::format("seed {}{}{}", run.seed, run.ranges.empty() ? "" : "; ", run.ranges));
  for (const auto& operation : run.operations)
    page.wrapped(fmt::format("  {:16} ", operation.op), coverage_phrase(operation));
  for (const results::FuzzFailure& failure : run.failures) {
    page.gap();
    page.line(fmt::format("{}: {}", shown(failure.op), name_of(failure.kind)));
    page.field("request", failure.request);
    page.verbatim("expected", shown(failure.expected));
    page.verbatim("actual", failure.actual.empty() ? "(nothing)" : shown(failure.actual));
    page.field("diagnosis", failure.diagnosis);
    Lines tail = lines_of(failure.stderr_tail);
    for (std::string& line : tail) line = shown(line);
    page.verbatim("stderr", joined(tail, "\n"));
    page.verbatim("replay", failure.replay);
  }
  page.gap();
  if (!run.failures.empty()) page.field("undecided", run.undecided);
  page.wrapped("", conclusion(run));
  return page.text();
}

std::string to_text(const results::ProveRun& run) {
  TextPage page;
  page.wrapped("", conclusion(run));
  if (const auto& found = run.counterexample) {
    page.counterexample(*found);
    page.steps(found->discrepancy);
  }
  page.field("note", run.message);
  if (run.counterexample) page.verbatim("replay", run.counterexample->replay);
  return page.text();
}

}  // namespace metallic::reports
