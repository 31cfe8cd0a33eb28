#pragma once

#include <string>

#include "metallic/results/run.hpp"

namespace metallic::reports {

std::string to_text(const results::CheckRun& run);
std::string to_text(const results::FuzzRun& run);
std::string to_text(const results::ProveRun& run);
std::string to_json(const results::Run& run);

}  // namespace metallic::reports
