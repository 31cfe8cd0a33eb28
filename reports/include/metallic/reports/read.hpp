#pragma once

#include <string>

#include "metallic/results/run.hpp"

namespace metallic::reports {

/// A result from its JSON form. Throws `Error`, with `name` and the cause, for a text that is cut short,
/// is no result of this program, or has a newer schema.
results::Run read_run(const std::string& text, const std::string& name);

}  // namespace metallic::reports
