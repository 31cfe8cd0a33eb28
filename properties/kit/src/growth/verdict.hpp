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

/// The exponent is read off the longest lengths: the first number of them, and the second across a jump.
inline constexpr std::size_t kFittedLengths = 4;
inline constexpr std::size_t kLengthsAcrossAJump = 7;

/// The slope of log time against log length, by least squares. But caches and the allocator make a digit a
/// few times as dear from some length on, in one step or several. Across such a rise it is the median slope
/// instead. Needs `kFittedLengths`.
double exponent_of(const std::vector<Rounds>& series);

/// Whether the last doubling keeps to the bound. That is where a small term of higher order shows first.
bool ends_flat(const std::vector<Rounds>& series, GrowthBound bound);

enum class Speed { within, unclear, beyond };

/// `within` leaves room for a logarithm. `beyond` needs more than one jump in time, and must
/// hold even for the fastest round at the longest length.
Speed speed_of(const std::vector<Rounds>& series, GrowthBound bound);

/// Empty for `none`.
std::string name_of(GrowthBound bound);

}  // namespace metallic::kit
