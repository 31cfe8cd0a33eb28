#include "metallic/cases/operations.hpp"

namespace metallic::cases {

const std::vector<Operation>& opt_in_operations() {
  static const std::vector<Operation> all;
  return all;
}

}  // namespace metallic::cases
