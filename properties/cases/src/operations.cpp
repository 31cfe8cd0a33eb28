#include "operation_groups.hpp"

namespace metallic::cases {

std::optional<std::string> Operation::request(const Case& input) const {
  const auto words = arguments(input);
  if (!words) return {};
  return name + " " + std::to_string(input.p) + " " + *words;
}

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all = [] {
    std::vector<Operation> joined;
    for (const auto& group : {number_operations(), tree_operations(), tile_operations()}) {
      joined.insert(joined.end(), group.begin(), group.end());
    }
    return joined;
  }();
  return all;
}

}  // namespace metallic::cases
