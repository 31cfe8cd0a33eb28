#pragma once

#include "metallic/cases/operations.hpp"

namespace metallic::cases {

std::vector<Operation> number_operations();
std::vector<Operation> tree_operations();
std::vector<Operation> tile_operations();

}  // namespace metallic::cases
