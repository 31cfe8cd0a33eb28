#pragma once

#include "algorithms/machine.hpp"

namespace metallic::claims {

/// Runs an algorithm on a code for the sake of `Machine::steps`.
using CountedRun = std::function<void(Machine&, const Digits&)>;

/// Gives `claim` the domain and the check that say how the steps grow on the worst families of codes
/// when the length grows tenfold: between 5 and 20 times, for lengths from 10 to 100,000.
Claim grows_linearly(const CountedRun& run, Claim claim);

/// Likewise: between 50 and 200 times, for lengths from 10 to 1,000.
Claim grows_quadratically(const CountedRun& run, Claim claim);

}  // namespace metallic::claims
