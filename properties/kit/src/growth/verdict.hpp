#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "metallic/kit/fuzz.hpp"

// From noisy times to an exponent and a verdict.
namespace metallic::kit {

/// The seconds that a request of one length took, in each round.
struct Rounds {
  std::int64_t length;
  std::vector<double> seconds;

  double typical() const;
};

/// The exponent is read off so many of the longest lengths.
inline constexpr std::size_t kFittedLengths = 4;

/// The slope of log time against log length, by least squares over the medians. Needs `kFittedLengths`.
double exponent_of(const std::vector<Rounds>& series);

enum class Speed { within, unclear, beyond };

/// `within` leaves room for a logarithm and for caches. `beyond` needs more than one jump in time, and must
/// hold even for the fastest round at the longest length.
Speed speed_of(const std::vector<Rounds>& series, Bound bound);

/// Empty for `none`.
std::string name_of(Bound bound);

}  // namespace metallic::kit
