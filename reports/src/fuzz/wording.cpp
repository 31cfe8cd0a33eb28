#include "fuzz/wording.hpp"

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
  return operation.cases == 0 ? "untested" : "passed";
}

std::string conclusion(const results::FuzzRun& run) {
  const std::string cases = counted(run.cases, "case");
  if (!run.failures.empty())
    return "FAILED: " + counted(run.failures.size(), "failure") + " in " + cases + ".";
  if (!run.undecided.empty()) return "UNDECIDED: " + run.undecided;
  return run.cases == 0 ? "UNDECIDED: nothing was tested." : "OK: no failure in " + cases + ".";
}

}  // namespace metallic::reports
