#include <fmt/format.h>

#include "document/parts.hpp"
#include "formats.hpp"
#include "fuzz/growth_plot.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

void write_failure(Writer& writer, const results::FuzzFailure& failure, std::size_t number) {
  writer.open_entry(fmt::format("{}. {}: ", number, shown(failure.op)) + badge(name_of(failure.kind)),
                    fmt::format("failure-{}", number), {});
  writer.field("Request", code(failure.request));
  writer.field("Expected", code(failure.expected));
  writer.paragraph("Actual",
                   failure.actual.empty() ? Rich("(nothing)") : code(visible_reply(failure.actual)));
  writer.field("Diagnosis", shown(failure.diagnosis, 4 * kMostShown));
  if (!failure.stderr_tail.empty()) writer.verbatim("Standard error", shown_lines(failure.stderr_tail));
  if (!failure.replay.empty()) writer.verbatim("Replay", failure.replay);
  writer.close_entry();
}

void write_growth(Writer& writer, const results::Growth& growth, std::size_t number) {
  writer.open_entry(shown(growth.op) + ": " + badge(shown(growth.outcome)), fmt::format("growth-{}", number),
                    {});
  writer.paragraph("", shown(growth_phrase(growth), 4 * kMostShown) + ".");
  if (const auto plot = growth_plot(growth)) writer.figure(*plot);
  writer.close_entry();
}

}  // namespace

void write_document(Writer& writer, const results::FuzzRun& run, const Changes* changes) {
  writer.title(run.reference.empty() ? "A candidate against the oracles" : "A candidate against a reference");
  writer.field("Candidate", code(joined(run.command, " ")));
  writer.field("Reference", code(joined(run.reference, " ")));
  writer.paragraph("Run", fmt::format("metallic {}, seed {}{}{}.", run.version, run.seed,
                                      run.ranges.empty() ? "" : "; ", run.ranges));
  writer.banner(exit_status(run), conclusion(run));
  if (!run.failures.empty()) writer.field("Undecided", run.undecided);
  write_changes(writer, changes);
  if (!run.failures.empty()) writer.section("Failures");
  for (std::size_t i = 0; i < run.failures.size(); ++i) write_failure(writer, run.failures[i], i + 1);
  if (!run.growth.empty()) writer.section("Growth");
  for (std::size_t i = 0; i < run.growth.size(); ++i) write_growth(writer, run.growth[i], i + 1);
  if (run.operations.empty()) return;
  writer.section("Operations");
  Table table{{{"Operation", 1.3}, {"Outcome", 1}, {"Covered", 4}}};
  for (const auto& operation : run.operations) {
    table.rows.push_back({code(operation.op), badge(outcome_of(run, operation)),
                          operation.supported ? coverage_phrase(operation) : ""});
  }
  writer.table(table);
}

}  // namespace metallic::reports
