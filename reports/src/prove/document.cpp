#include <fmt/format.h>

#include "document/parts.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {

void write_document(Writer& writer, const results::ProveRun& run, const Changes* changes) {
  writer.title("A statement decided for every p");
  if (!run.formula.empty()) writer.verbatim("Formula", run.formula);
  writer.banner(exit_status(run), conclusion(run));
  if (const auto& found = run.counterexample) {
    write_counterexample(writer, "Counterexample", *found);
    if (!found->replay.empty()) writer.verbatim("Replay", found->replay);
  }
  writer.field("Note", run.message);
  const bool names_solver = writer.gives_particulars() && !run.solver.empty();
  writer.paragraph("Run", "metallic " + run.version + (names_solver ? ", solver " + run.solver : "") + ".");
  write_changes(writer, changes);
}

}  // namespace metallic::reports
