#pragma once

#include "legs.hpp"
#include "lowering.hpp"

namespace metallic::conditions {

/// The locals at one point of a run, and the parameters as they were at its start.
struct Moment {
  State now;
  State start;
};

/// The clause, said of that moment.
Formula instance_of(const Clause& clause, const Algorithm& algorithm, const Moment& moment,
                    Variables& variables);

/// That the measures fall from `before` to `after`, the first one that changes deciding; or, unless
/// `strictly`, that none changes.
Formula descent_of(const std::vector<Measure>& measures, const Algorithm& algorithm, const Moment& before,
                   const Moment& after, bool strictly, Variables& variables);

}  // namespace metallic::conditions
