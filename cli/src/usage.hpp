#pragma once

#include <string>
#include <vector>

#include "command.hpp"

// Mistakes that any command line can hold.
namespace metallic::cli {

std::vector<std::string> names_of(const Option& option);
/// The name by which `Arguments` knows the option.
std::string last_name(const Option& option);

/// Whether the value may be left out, which a placeholder such as `[linear|quadratic]` says.
bool has_optional_value(const Option& option);

/// The words of a placeholder such as `svg|tikz`, or of a help such as `quick, normal (default) or deep`.
std::vector<std::string> choices_of(const Option& option);

/// Throws `Error` for a word that the command has no use for, suggesting an option that is close.
[[noreturn]] void refuse_word(const Command& command, const std::string& word);

/// Throws `Error` for an option that is repeated or empty, and for an output that would replace an input.
void check_usage(const Command& command, const Arguments& arguments);

}  // namespace metallic::cli
