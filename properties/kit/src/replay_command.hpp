#pragma once

#include <string>
#include <vector>

#include "metallic/kit/fuzz.hpp"

namespace metallic::kit {

/// A shell command that sends the requests to the program again: from the command line if they are few and
/// short, else from the file `saved`. Empty if there is no such file, or no program. If `timed`, it measures
/// growth too.
std::string replay_command(const Requests& requests, const std::string& saved, const Options& options,
                           const std::vector<std::string>& program, bool timed = false);

}  // namespace metallic::kit
