#pragma once

#include "finding.hpp"
#include "metallic/kit/fuzz.hpp"
#include "reference/referee.hpp"

// Both keep the symptom, and give up after about `budget`.
namespace metallic::kit {

/// Makes smaller the one request of a finding, which is sent once or twice, and has a fresh candidate confirm
/// it. If this throws `Stopped`, the finding is the smallest so far.
void shrink_request(Candidate& candidate, Referee& referee, Finding& finding, const Options& options,
                    Seconds budget);

/// Leaves out the earlier requests that the fault does not need.
Finding shrink_history(Candidate& candidate, const Finding& finding, Seconds timeout, Seconds budget);

}  // namespace metallic::kit
