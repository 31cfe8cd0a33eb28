#include "metallic/number.hpp"

#include "metallic/arithmetic.hpp"

namespace metallic {

Number white_level_size(System system, std::size_t n) { return decode(place_value(system, n)); }

Number black_level_size(System system, std::size_t n) {
  return n == 0 ? Number(1) : white_level_size(system, n) - white_level_size(system, n - 1);
}

Number white_tree_size(System system, std::size_t n) {
  return decode(place_value(system, n)) + decode(ones(system, n));
}

}  // namespace metallic
