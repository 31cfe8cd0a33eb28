#pragma once

#include "metallic/certify/goal.hpp"
#include "tables.hpp"

namespace metallic::certify {

/// What has been checked for one range of p, in any certificate.
struct Checked {
  Regions regions;
  Table<std::pair<std::string, std::vector<std::uint32_t>>> steps{};
  Table<std::array<std::uint32_t, 3>> eliminations{};
};

/// Reads and checks facts up to the one whose emptiness shows that nothing satisfies the goal's `failure`.
void check_proof(Reader& reader, Tables& tables, Checked& checked, Goal goal);

}  // namespace metallic::certify
