#pragma once

#include <string>

#include "metallic/results/solve_run.hpp"

namespace metallic::reports {

std::string solutions_as_text(const results::SolveRun& run);
std::string solutions_as_json(const results::SolveRun& run);

}  // namespace metallic::reports
