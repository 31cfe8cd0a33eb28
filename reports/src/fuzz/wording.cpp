#include "fuzz/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "strings.hpp"

namespace metallic::reports {

std::string coverage_phrase(const results::OperationCoverage& operation) {
  if (!operation.supported) return "unsupported";
  return counted(operation.cases, "case") + (operation.covered.empty() ? "" : "; " + operation.covered);
}

std::string_view name_of(results::FailureKind kind) {
  constexpr std::array<std::string_view, 5> kNames{"wrong", "crash", "timeout", "malformed", "slow"};
  return kNames.at(static_cast<std::size_t>(kind));
}

std::vector<results::OperationCoverage> operations_of(const results::FuzzRun& run) {
  std::vector<results::OperationCoverage> operations = run.operations;
  std::set<std::string> names;
  for (const auto& operation : operations) names.insert(operation.op);
  for (const results::FuzzFailure& failure : run.failures) {
    if (names.insert(failure.op).second) operations.push_back({failure.op});
  }
  return operations;
}

std::string_view outcome_of(const results::FuzzRun& run, const results::OperationCoverage& operation) {
  for (const results::FuzzFailure& failure : run.failures) {
    if (failure.op == operation.op) return name_of(failure.kind);
  }
  if (!operation.supported) return "unsupported";
  if (operation.cases == 0) return "untested";
  const bool growth_is_open =
      std::any_of(run.growth.begin(), run.growth.end(), [&](const results::Growth& growth) {
        return growth.op == operation.op && growth.outcome == "undecided";
      });
  return run.incomplete || growth_is_open || !operation.undecided.empty() ? "undecided" : "passed";
}

std::string growth_phrase(const results::Growth& growth) {
  std::string text = fmt::format("exponent {:.2f} on the worst family, '{}'", growth.exponent, growth.family);
  if (growth.outcome == "passed") text += ": within " + growth.bound;
  if (growth.outcome == "slow") text += ": worse than " + growth.bound;
  if (growth.outcome == "undecided") text += ": undecided";
  return growth.note.empty() ? text : text + "; " + growth.note;
}

std::string visible_reply(const std::string& reply) {
  return reply.starts_with(' ') || reply.ends_with(' ') ? "'" + reply + "'" : reply;
}

std::string conclusion(const results::FuzzRun& run) {
  const std::string cases = counted(run.cases, "case");
  if (!run.failures.empty())
    return "FAILED: " + counted(run.failures.size(), "failure") + " in " + cases +
           (run.incomplete ? "; the run is incomplete." : ".");
  if (run.incomplete)
    return "UNDECIDED: the run is incomplete; it was interrupted after " + cases + " without a failure.";
  if (!run.undecided.empty()) return "UNDECIDED: " + run.undecided;
  return run.cases == 0 ? "UNDECIDED: nothing was tested." : "OK: no failure in " + cases + ".";
}

}  // namespace metallic::reports
