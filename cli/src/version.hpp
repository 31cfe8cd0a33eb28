#pragma once

#include <string>

namespace metallic::cli {

std::string version();

}  // namespace metallic::cli
