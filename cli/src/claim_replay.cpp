#include "claim_replay.hpp"

#include <algorithm>

#include "claim_selection.hpp"
#include "messages.hpp"
#include "metallic/claims/catalogue.hpp"
#include "metallic/claims/check.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {

namespace {

/// Empty if the counterexample came out as it was saved.
std::string how_it_changed(const results::Counterexample& saved, const results::ClaimResult& now) {
  if (now.verdict == results::Verdict::error) return "";
  if (!now.counterexample) return "the saved case is no counterexample";
  const results::Discrepancy& before = saved.discrepancy;
  const results::Discrepancy& after = now.counterexample->discrepancy;
  if (before.claimed == after.claimed && before.actual == after.actual) return "";
  return "saved as claimed " + quote(before.claimed) + ", actual " + quote(before.actual) +
         ", but it gives " + quote(after.claimed) + " and " + quote(after.actual);
}

}  // namespace

ExitStatus replay_claims(const Arguments& arguments, const results::CheckRun& saved) {
  std::vector<std::string> files;
  std::copy_if(arguments.positional.begin(), arguments.positional.end(), std::back_inserter(files),
               is_file_of_claims);
  if (files.empty()) files = saved.files;
  // A result may come from anyone, so it names no file of another kind.
  if (!std::all_of(files.begin(), files.end(), is_file_of_claims))
    throw Error("the result names a file that is no .metallic file");
  const Selection selection(files);
  ResultWriter writer(arguments);
  results::CheckRun run{.version = version(),
                        .solver = claims::solver_version(),
                        .seed = saved.seed,
                        .effort = saved.effort,
                        .ranges = "the saved counterexamples",
                        .files = files};
  std::vector<std::string> changes;
  for (const results::ClaimResult& old : saved.claims) {
    if (!old.counterexample) continue;
    const claims::Claim* claim = claims::find_claim(old.claim.id, selection.all());
    if (claim == nullptr)
      throw Error("the saved claim " + quote(old.claim.id) +
                  (files.empty() ? " is not in the catalogue" : " is not in its files"));
    auto& now = run.claims.emplace_back(
        claims::check_case(*claim, old.counterexample->p, old.counterexample->inputs));
    run.planned.push_back(claim->id);
    const std::string change = how_it_changed(*old.counterexample, now);
    // A true claim whose counterexample is gone has been mended.
    if (change.empty() || claim->recorded != results::Verdict::refuted) continue;
    now.message = change;
    changes.push_back(claim->id + " does not reproduce: " + change);
  }
  run.selection = run.planned;
  const ExitStatus status = writer.write(run);
  if (run.claims.empty()) complain("the result holds no counterexample");
  for (const std::string& change : changes) complain(change);
  return changes.empty() ? status : ExitStatus::failure;
}

}  // namespace metallic::cli
