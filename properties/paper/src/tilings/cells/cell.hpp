#pragma once

#include <string>
#include <vector>

#include "metallic/claims/claim.hpp"
#include "tilings/map/tile_map.hpp"

namespace metallic::claims::tilings {

/// How much of the neighbour a cell names.
enum class Named { tile, code, signature, level, strip, sector };

/// As the side of a cell whose route is to come back to the tile itself.
inline constexpr std::int64_t kNoSide = 0;

/// "For a tile of which `facts` hold, the route leads to the neighbour behind each of these sides."
struct Cell {
  Facts facts;
  Sides sides;
  Route route;
  Named named = Named::tile;
};

using Cells = std::vector<Cell>;

/// Ends the statement of every claim that is decided on the map.
extern const char* const kAboutTheMap;

/// The domain, the range of p, the test and the proof of a claim that all these cells are right.
Claim claim_of(Setting setting, const Cells& cells);
/// The same for the claim that every side of every tile has a cell, and that all are right.
Claim completeness_of(Setting setting, const Cells& cells);
/// The same for the claim that the cells, which are in white codes, can be worked out on the digits in linear
/// time.
Claim linear_time_of(Setting setting, const Cells& cells);

/// Tested against the tiling. The first cell that applies and is wrong gives the discrepancy.
Outcome check_cells(Setting setting, const Cells& cells, const cases::Case& input);
Outcome check_completeness(Setting setting, const Cells& cells, const cases::Case& input);

/// Proved about the neighbour map.
Proof proof_of_cells(Setting setting, const Cells& cells, bool side_is_variable);
Proof proof_of_completeness(Setting setting, const Cells& cells);

/// The node that the facts single out, or 0.
std::int64_t fixed_node(const Facts& facts);
bool includes(const Facts& facts, const Fact& fact);

}  // namespace metallic::claims::tilings
