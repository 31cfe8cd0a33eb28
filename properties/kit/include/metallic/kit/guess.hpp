#pragma once

#include <optional>
#include <string>

#include "metallic/cases/operations.hpp"
#include "metallic/kit/candidate.hpp"

namespace metallic::kit {

/// Finds the parameters of an operation that nothing declares, by sending the reference one request of each
/// usual form, the shortest first. Nothing if it answers none of them.
std::optional<cases::Operation> guess_operation(const std::string& name, Candidate& reference,
                                                Seconds timeout);

}  // namespace metallic::kit
