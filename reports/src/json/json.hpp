#pragma once

#include <nlohmann/json.hpp>

namespace metallic::reports {

/// Keeps the order of names, which is that of a claim's variables.
using Json = nlohmann::ordered_json;

}  // namespace metallic::reports
