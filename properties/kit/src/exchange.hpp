#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "judging/fault.hpp"

namespace metallic::kit {

using RequestSpan = std::span<const Request>;

/// What came of a request that did not fail. Some replies are more than the judge can decide.
enum class Outcome { right, declined, unjudged };

/// What came of sending some requests.
struct Exchange {
  /// For each request before the fault.
  std::vector<Outcome> answered;
  /// It showed at request `answered.size()`. The cause may be a later request, if the candidate held back
  /// replies, or an earlier one.
  std::optional<Fault> fault;
};

Candidate::Lines lines_of(RequestSpan requests);

/// Keeps up to `window` requests in flight, and stops at the first fault.
Exchange exchange(Candidate& candidate, RequestSpan requests, Seconds patience, std::size_t window);

/// The most requests in flight.
inline constexpr std::size_t kWidestWindow = 256;

}  // namespace metallic::kit
