#pragma once

#include <string>

#include "metallic/results/fuzz_run.hpp"

namespace metallic::reports {

/// Such as `300 cases; p up to 16`, or why there were none.
std::string coverage_phrase(const results::OperationCoverage& operation);
/// The operations that the run lists, and any other that has a failure.
std::vector<results::OperationCoverage> operations_of(const results::FuzzRun& run);
/// `passed`, `unsupported`, `untested`, or the kind of the operation's first failure.
std::string_view outcome_of(const results::FuzzRun& run, const results::OperationCoverage& operation);
std::string_view name_of(results::FailureKind kind);
/// One sentence on how the run ended.
std::string conclusion(const results::FuzzRun& run);

}  // namespace metallic::reports
