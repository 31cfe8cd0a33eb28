#pragma once

#include "finding.hpp"
#include "metallic/kit/fuzz.hpp"

// Both keep the symptom, give up after about `budget`, and return what a fresh candidate confirmed.
namespace metallic::kit {

/// Makes smaller the one request of a finding, which is sent once or twice.
Finding shrink_request(Candidate& candidate, const Finding& finding, const Options& options, Seconds budget);

/// Leaves out the earlier requests that the fault does not need.
Finding shrink_history(Candidate& candidate, const Finding& finding, Seconds timeout, Seconds budget);

}  // namespace metallic::kit
