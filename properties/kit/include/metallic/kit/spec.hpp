#pragma once

#include <string>
#include <vector>

#include "metallic/cases/operations.hpp"

// The operations and algorithms of a .metallic file. A request must meet `requires`, and a reply is judged by
// `ensures` on the oracles. An algorithm with no `ensures` is run, and its results are the right reply.
namespace metallic::kit {

/// Those that a request and a reply can spell: with a result, and without lists. `name` is for messages.
/// Throws `Error` for a bad file.
std::vector<cases::Operation> parse_spec(const std::string& text, const std::string& name);

/// The one of that name in the file at `path`. Throws `Error` if there is none.
cases::Operation operation_in(const std::string& path, const std::string& name);

}  // namespace metallic::kit
