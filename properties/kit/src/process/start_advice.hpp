#pragma once

#include <string>
#include <vector>

#include "metallic/kit/candidate.hpp"

// The usual reasons why a program does not get going.
namespace metallic::kit {

/// A whole message, for the `errno` of starting it.
std::string why_not_started(const std::string& program, int error);

/// For one that broke down before its first reply: a sentence after a blank, or nothing.
std::string advice_on_silence(const std::vector<std::string>& command, const Breakdown& breakdown);

}  // namespace metallic::kit
