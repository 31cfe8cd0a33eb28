#include <fmt/format.h>

#include "document/parts.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {

void write_document(Writer& writer, const results::ProveRun& run, const Changes* changes) {
  writer.title(run.p_list.empty() ? "A statement decided for every p" : "A statement decided for chosen p");
  if (!run.formula.empty()) writer.verbatim("Formula", run.formula);
  if (!run.p_list.empty()) writer.paragraph("Chosen p", code(run.p_list));
  writer.banner(exit_status(run), conclusion(run));
  for (const std::string& warning : run.warnings) writer.field("Warning", warning);
  if (run.witness) write_counterexample(writer, "Witness", *run.witness);
  if (const auto& found = run.counterexample) {
    write_counterexample(writer, "Counterexample", *found);
    if (!found->replay.empty()) writer.verbatim("Replay", found->replay);
  }
  writer.field("Note", run.message);
  writer.field("Evidence", run.certificate);
  const bool names_solver = writer.gives_particulars() && !run.solver.empty();
  writer.paragraph("Run", "metallic " + run.version + (names_solver ? ", solver " + run.solver : "") + ".");
  write_changes(writer, changes);
}

}  // namespace metallic::reports
