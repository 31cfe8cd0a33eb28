#pragma once

#include "command.hpp"

namespace metallic::cli {

/// Runs the counterexamples of a saved `check` again.
ExitStatus replay_claims(const Arguments& arguments, const results::CheckRun& saved);

}  // namespace metallic::cli
