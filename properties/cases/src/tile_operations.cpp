#include "operation_groups.hpp"

namespace metallic::cases {

std::vector<Operation> tile_operations() { return {}; }

}  // namespace metallic::cases
