#pragma once

#include <string>
#include <vector>

#include "command.hpp"

namespace metallic::cli {

/// Parses the words after the program's name and runs the command. Throws `Error` for bad usage.
ExitStatus dispatch(const std::vector<Command>& commands, std::vector<std::string> words);

}  // namespace metallic::cli
