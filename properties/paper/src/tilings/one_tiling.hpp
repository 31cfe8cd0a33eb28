#pragma once

#include "metallic/cases/tiles.hpp"
#include "tilings/map/route.hpp"

namespace metallic::claims::tilings {

/// The domain of `cases::tile_case` with sides, for one of the two tilings.
inline cases::Domain sides_of_tiles(Setting setting) {
  cases::Domain domain = cases::tile_domain({setting.in_strips(), true});
  for (cases::Variable& variable : domain) {
    if (variable.name == "q") variable.low = variable.high = setting.q == 4 ? 0 : 1;
    if (variable.high.adds_p && setting.q == 4) variable.high = cases::p_plus(0);
  }
  return domain;
}

}  // namespace metallic::claims::tilings
