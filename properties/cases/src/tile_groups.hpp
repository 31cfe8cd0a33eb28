#pragma once

#include <optional>
#include <string>
#include <vector>

#include "metallic/cases/operations.hpp"
#include "metallic/oracles/tiling.hpp"

// The tiles of a declared operation. Independent tiles would nearly always be joined through the centre. So
// the first is often moved to the border of a subtree or a sector, and each later one near to the one before.
namespace metallic::cases {

/// A copy that lasts, for the name of a variable.
std::string_view lasting_name(const std::string& name);

/// Their names start with `prefix`.
void add_tile_variables(Domain& domain, const std::string& prefix, bool is_first);

/// One for each prefix. Nothing if the tiling of the case lacks a sector.
std::optional<std::vector<oracles::Tile>> tile_group(const Case& input,
                                                     const std::vector<std::string>& prefixes);

}  // namespace metallic::cases
