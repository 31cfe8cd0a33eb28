#pragma once

#include <string>

#include "metallic/results/fuzz_run.hpp"

namespace metallic::reports {

/// Such as `300 cases; p up to 16`, or why there were none.
std::string coverage_phrase(const results::OperationCoverage& operation);
/// The operations that the run lists, and any other that has a failure.
std::vector<results::OperationCoverage> operations_of(const results::FuzzRun& run);
/// `passed`, `unsupported`, `untested`, `undecided`, or the kind of the operation's first failure.
std::string_view outcome_of(const results::FuzzRun& run, const results::OperationCoverage& operation);
std::string_view name_of(results::FailureKind kind);
/// Such as `exponent 1.02 on 'random', within linear; p = 7`.
std::string growth_phrase(const results::Growth& growth);
/// The reply, in quotes if it starts or ends with a blank.
std::string visible_reply(const std::string& reply);
/// One sentence on how the run ended.
std::string conclusion(const results::FuzzRun& run);

}  // namespace metallic::reports
