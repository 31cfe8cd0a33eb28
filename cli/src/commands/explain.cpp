#include <algorithm>

#include "claim_selection.hpp"
#include "metallic/claims/catalogue.hpp"
#include "metallic/claims/check.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/reports/render.hpp"
#include "process.hpp"

namespace metallic::cli {
namespace {

ExitStatus run_explain(const Arguments& arguments) {
  const Selection selection(arguments.positional);
  if (selection.ids.size() > 1 || arguments.positional.empty())
    throw Error("explain takes one ID; 'metallic list' shows them");
  const claims::Claim* exact =
      selection.ids.empty() ? nullptr : claims::find_claim(selection.ids[0], selection.all());
  std::vector<const claims::Claim*> chosen = exact != nullptr ? std::vector{exact} : selection.chosen();
  const std::size_t explained = chosen.size();
  for (std::size_t i = 0; i < explained; ++i) {
    const claims::Claim* repair = claims::find_claim(chosen[i]->erratum.repair, selection.all());
    if (repair != nullptr && std::count(chosen.begin(), chosen.end(), repair) == 0) chosen.push_back(repair);
  }

  const results::CheckRun run{.claims = claims::check_all(chosen, {}, affordable_jobs(core_count()))};
  io::Output output;
  for (std::size_t i = 0; i < explained; ++i) {
    const auto repair = std::find_if(run.claims.begin(), run.claims.end(), [&](const auto& other) {
      return other.claim.id == run.claims[i].claim.repair;
    });
    if (i > 0) output.write("\n");
    output.write(reports::explain(run.claims[i], repair == run.claims.end() ? nullptr : &*repair));
  }
  output.finish();
  return exit_status(run);
}

}  // namespace

Command explain_command() {
  return {
      .name = "explain",
      .summary = "Check one claim and show its readings, evidence, counterexample and repair",
      .positional = "ID",
      .positional_help = "A claim, or a source for all its claims, after any FILE.metallic that declares it",
      .footer = "Examples:\n  metallic explain equation-9\n  metallic explain lemma-5/wa/side-1",
      .run = run_explain};
}

}  // namespace metallic::cli
