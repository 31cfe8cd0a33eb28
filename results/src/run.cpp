#include "metallic/results/run.hpp"

#include <algorithm>

namespace metallic::results {
namespace {

ExitStatus status_of(const CheckRun& run) {
  const auto any = [&](ExitStatus status) {
    return std::any_of(run.claims.begin(), run.claims.end(),
                       [&](const ClaimResult& result) { return exit_status(result) == status; });
  };
  if (any(ExitStatus::failure)) return ExitStatus::failure;
  const bool nothing_tested =
      std::all_of(run.claims.begin(), run.claims.end(),
                  [](const ClaimResult& result) { return result.verdict == Verdict::skipped; });
  // With more shards than claims, some shards rightly get none.
  const bool idle_shard = run.claims.empty() && run.shard.count > 1;
  return any(ExitStatus::undecided) || (nothing_tested && !idle_shard) ? ExitStatus::undecided
                                                                       : ExitStatus::as_expected;
}

ExitStatus status_of(const FuzzRun& run) {
  if (!run.failures.empty()) return ExitStatus::failure;
  return run.cases == 0 || !run.undecided.empty() ? ExitStatus::undecided : ExitStatus::as_expected;
}

ExitStatus status_of(const ProveRun& run) {
  if (run.verdict == Verdict::proved) return ExitStatus::as_expected;
  return run.verdict == Verdict::refuted ? ExitStatus::failure : ExitStatus::undecided;
}

}  // namespace

bool is_incomplete(const Run& run) {
  if (const auto* check = std::get_if<CheckRun>(&run)) return check->incomplete;
  const auto* fuzz = std::get_if<FuzzRun>(&run);
  return fuzz != nullptr && fuzz->incomplete;
}

ExitStatus exit_status(const ClaimResult& result) {
  if (result.verdict == Verdict::unknown || result.verdict == Verdict::error) return ExitStatus::undecided;
  return result.verdict == result.expected ? ExitStatus::as_expected : ExitStatus::failure;
}

ExitStatus exit_status(const Run& run) {
  const ExitStatus status = std::visit([](const auto& kind) { return status_of(kind); }, run);
  return status == ExitStatus::as_expected && is_incomplete(run) ? ExitStatus::undecided : status;
}

}  // namespace metallic::results
