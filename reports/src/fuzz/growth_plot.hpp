#pragma once

#include <optional>

#include "metallic/results/fuzz_run.hpp"
#include "pictures/drawing.hpp"

namespace metallic::reports {

/// Time against length on logarithmic axes, a line for each family. Nothing without two lengths and sane
/// times.
std::optional<Drawing> growth_plot(const results::Growth& growth);

}  // namespace metallic::reports
