#include "sides.hpp"

#include <string>

#include "metallic/error.hpp"

namespace metallic {
namespace {

[[noreturn]] void refuse_count(System system, Tiling tiling, const std::string& what, std::int64_t given) {
  throw Error(what + " " + std::to_string(given) + " is out of range: " + symbol_of(system, tiling) +
              " has " + what + "s 1 to " + std::to_string(side_count(system, tiling)));
}

}  // namespace

std::int64_t side_count(System system, Tiling tiling) { return system.p() + (tiling == Tiling::q3 ? 2 : 0); }

std::string symbol_of(System system, Tiling tiling) {
  return "{" + std::to_string(side_count(system, tiling)) + "," + std::to_string(static_cast<int>(tiling)) +
         "}";
}

void require_sector(System system, Tiling tiling, std::int64_t sector) {
  if (sector > side_count(system, tiling)) refuse_count(system, tiling, "sector", sector);
}

void require_side(System system, Tiling tiling, std::int64_t side) {
  if (side < 1 || side > side_count(system, tiling)) refuse_count(system, tiling, "side", side);
}

}  // namespace metallic
