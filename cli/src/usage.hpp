#pragma once

#include <string>

#include "command.hpp"

// Mistakes that any command line can hold.
namespace metallic::cli {

/// The name by which `Arguments` knows the option.
std::string last_name(const Option& option);

/// Throws `Error` for a word that the command has no use for, suggesting an option that is close.
[[noreturn]] void refuse_word(const Command& command, const std::string& word);

/// Throws `Error` for an option that is repeated or empty, and for an output that would replace an input.
void check_usage(const Command& command, const Arguments& arguments);

}  // namespace metallic::cli
