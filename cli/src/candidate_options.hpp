#pragma once

#include <optional>
#include <string>

#include "command.hpp"
#include "metallic/kit/program.hpp"

// What `fuzz` and `replay` share.
namespace metallic::cli {

/// A decimal such as `10` or `0.5`. Throws `Error` unless it is between a millisecond and a million seconds.
std::optional<kit::Seconds> seconds_of(const Arguments& arguments, const std::string& option);

Option timeout_option();
kit::Seconds timeout_of(const Arguments& arguments);

/// The program after `--`. Throws `Error` if there is none.
kit::Program candidate_of(const Arguments& arguments);

/// Adds the version. A failure that needs too many requests to spell out gets the whole run as its replay.
void complete(results::FuzzRun& run, const std::string& command, const Arguments& arguments);

}  // namespace metallic::cli
