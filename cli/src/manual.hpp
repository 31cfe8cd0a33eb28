#pragma once

#include <string>
#include <vector>

#include "command.hpp"

// What is installed beside the program, generated from the commands' tables.
namespace metallic::cli {

/// metallic(1) in roff. `about` and `footer` are those of the program's help.
std::string manual_page(const std::vector<Command>& commands, const std::string& about,
                        const std::string& footer);

std::string bash_completion(const std::vector<Command>& commands);

}  // namespace metallic::cli
