#pragma once

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "metallic/kit/fuzz.hpp"

// The options that `fuzz` and `replay` share.
namespace metallic::cli {

/// A decimal such as `10` or `0.5`. Throws `Error` unless it is between a millisecond and a million seconds.
std::optional<kit::Seconds> seconds_of(const Arguments& arguments, const std::string& option);

/// `own`, then the shared ones, then those of the output.
std::vector<Option> with_candidate_options(std::vector<Option> own);

/// The timeout, the tiling, the trees and the growth.
kit::Options candidate_options_of(const Arguments& arguments);

/// Splits at blanks, with quotes and backslashes as in a shell, but expands nothing. Throws `Error` for an
/// open quote or no words.
std::vector<std::string> reference_command(const std::string& text);

}  // namespace metallic::cli
