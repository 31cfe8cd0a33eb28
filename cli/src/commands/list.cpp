#include <fmt/format.h>

#include "claim_selection.hpp"
#include "metallic/claims/text.hpp"
#include "metallic/io/files.hpp"
#include "metallic/reports/render.hpp"

namespace metallic::cli {
namespace {

ExitStatus run_list(const Arguments& arguments) {
  const Selection selection(arguments.positional);
  const auto chosen = selection.chosen();
  std::size_t width = 0;
  for (const claims::Claim* claim : chosen) width = std::max(width, claim->id.size());
  io::Output output;
  for (const claims::Claim* claim : chosen) {
    // It is only expected to hold, and nothing has checked that.
    const bool has_no_verdict =
        claim->form == results::Form::user && claims::declaration_of(*claim).attributes.expect.empty();
    output.write(fmt::format("{:{}}  {:8}  {:7}  {}\n", claim->id, width, name_of(claim->form),
                             has_no_verdict ? "-" : name_of(claim->recorded),
                             reports::plain_text(claim->statement)));
  }
  output.finish();
  return ExitStatus::as_expected;
}

}  // namespace

Command list_command() {
  return {.name = "list",
          .summary = "List the claims with their forms and recorded verdicts",
          .positional = "ID",
          .positional_help = "Claims or sources (default: all), after any FILE.metallic that declares them",
          .footer = "Examples:\n  metallic list\n  metallic list lemma-5",
          .run = run_list};
}

}  // namespace metallic::cli
