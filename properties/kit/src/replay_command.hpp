#pragma once

#include <string>
#include <vector>

#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"

namespace metallic::kit {

/// A shell command that sends the requests to the program again: from the command line if they are few and
/// short, else from the file `saved`. Empty if there is no such file, or no program.
std::string replay_command(const Requests& requests, const std::string& saved, Seconds timeout,
                           const std::vector<std::string>& program);

}  // namespace metallic::kit
