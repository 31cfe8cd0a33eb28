#include "version.hpp"

namespace metallic::cli {

std::string version() { return METALLIC_VERSION; }

}  // namespace metallic::cli
