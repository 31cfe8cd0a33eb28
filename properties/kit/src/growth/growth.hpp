#pragma once

#include "trial.hpp"

namespace metallic::kit {

/// Times each operation that has passed so far, and records its growth, and a failure or a doubt if it does
/// not keep to the bound. An operation is timed at the p, tree and tiling of its first request in `models`,
/// if any.
void measure_growth(Trial& trial, Candidate& candidate, const Options& options, const Requests& models = {});

}  // namespace metallic::kit
