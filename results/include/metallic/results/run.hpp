#pragma once

#include <variant>

#include "metallic/results/check_run.hpp"
#include "metallic/results/fuzz_run.hpp"
#include "metallic/results/prove_run.hpp"

namespace metallic::results {

using Run = std::variant<CheckRun, FuzzRun, ProveRun>;

enum class ExitStatus { as_expected = 0, failure = 1, bad_input = 2, undecided = 3 };

/// Whether a signal cut the run short.
bool is_incomplete(const Run& run);

/// `unknown` and `error` are never as expected.
ExitStatus exit_status(const ClaimResult& result);
/// A failure outweighs an undecided claim. A run that tested nothing, or is incomplete, is undecided.
ExitStatus exit_status(const Run& run);

}  // namespace metallic::results
