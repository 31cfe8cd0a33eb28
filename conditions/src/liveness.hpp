#pragma once

#include <vector>

#include "metallic/language/algorithm.hpp"

namespace metallic::conditions {

/// For each instruction and each local: whether the run, a formula or a measure may still need the value that
/// the local has just before it.
using Liveness = std::vector<std::vector<bool>>;

Liveness liveness_of(const language::Algorithm& algorithm);

}  // namespace metallic::conditions
