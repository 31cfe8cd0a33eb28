#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {
namespace {

void write_failure_text(TextPage& page, const results::FuzzFailure& failure) {
  page.gap();
  page.line(fmt::format("{}: {}", shown(failure.op), name_of(failure.kind)));
  page.field("request", failure.request);
  page.verbatim("expected", shown(failure.expected));
  page.verbatim("actual", failure.actual.empty() ? "(nothing)" : shown(visible_reply(failure.actual)));
  page.field("diagnosis", failure.diagnosis);
  page.verbatim("stderr", shown_lines(failure.stderr_tail));
  page.verbatim("replay", failure.replay);
}

}  // namespace

std::string to_text(const results::FuzzFailure& failure) {
  TextPage page;
  write_failure_text(page, failure);
  return page.text();
}

std::string to_text(const results::FuzzRun& run) {
  TextPage page;
  if (!run.command.empty()) page.wrapped("candidate: ", joined(run.command, " "));
  if (!run.reference.empty()) page.wrapped("reference: ", joined(run.reference, " "));
  page.wrapped("", fmt::format("seed {}{}{}", run.seed, run.ranges.empty() ? "" : "; ", run.ranges));
  for (const auto& operation : run.operations)
    page.wrapped(fmt::format("  {:16} ", operation.op), coverage_phrase(operation));
  if (!run.growth.empty()) page.line("growth:");
  for (const results::Growth& growth : run.growth)
    page.wrapped(fmt::format("  {:16} ", growth.op), growth_phrase(growth));
  for (const results::FuzzFailure& failure : run.failures) write_failure_text(page, failure);
  page.gap();
  if (!run.failures.empty()) page.field("undecided", run.undecided);
  page.wrapped("", conclusion(run));
  return page.text();
}

}  // namespace metallic::reports
