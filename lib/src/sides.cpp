#include "sides.hpp"

#include <string>

#include "metallic/error.hpp"

namespace metallic {
namespace {

[[noreturn]] void refuse_count(System system, Tiling tiling, const std::string& what, std::int64_t given) {
  const std::string sides = std::to_string(side_count(system, tiling));
  throw Error(what + " " + std::to_string(given) + " is out of range: {" + sides + "," +
              std::to_string(static_cast<int>(tiling)) + "} has " + what + "s 1 to " + sides);
}

}  // namespace

std::int64_t side_count(System system, Tiling tiling) { return system.p() + (tiling == Tiling::q3 ? 2 : 0); }

std::int64_t sides_before_sons(Tiling tiling, Status status) {
  return 1 + (status == Status::black ? 1 : 0) + (tiling == Tiling::q3 ? 1 : 0);
}

Relative relative_behind(System system, Tiling tiling, Status status, std::int64_t side) {
  if (side == 1) return {Kin::father};
  if (side == 2 && status == Status::black) return {Kin::before_father};
  const std::int64_t rank = side - sides_before_sons(tiling, status);
  if (rank == 0) return {Kin::before};
  const std::int64_t last_son_side = system.p() - (tiling == Tiling::q4 ? 1 : 0);
  if (side <= last_son_side) return {Kin::son, rank};
  return {side == last_son_side + 1 ? Kin::first_son_of_after : Kin::after};
}

void require_sector(System system, Tiling tiling, std::int64_t sector) {
  if (sector > side_count(system, tiling)) refuse_count(system, tiling, "sector", sector);
}

void require_side(System system, Tiling tiling, std::int64_t side) {
  if (side < 1 || side > side_count(system, tiling)) refuse_count(system, tiling, "side", side);
}

}  // namespace metallic
