#pragma once

#include <optional>

#include "tilings/cells/cell.hpp"
#include "tilings/map/evaluate.hpp"

namespace metallic::claims::tilings {

/// Says what a wrong cell gives and why the neighbour is another tile, in steps that can be checked by hand.
Discrepancy discrepancy_of(Setting setting, const Evaluator& evaluator, const Cell& cell,
                           const PlaceAndSide& at, const std::optional<Place>& claimed, const Place& actual);

}  // namespace metallic::claims::tilings
