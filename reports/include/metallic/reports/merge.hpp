#pragma once

#include <string>
#include <vector>

#include "metallic/results/run.hpp"

namespace metallic::reports {

struct SavedRun {
  std::string name;
  results::Run run;
};

/// One result from the shards of a check, or from checks of different claims with the same settings.
/// The claims of a missing shard become `unknown`, so that an incomplete result never passes.
/// Throws `Error`, naming the files, for a part that is repeated or belongs to another run. `parts` is not
/// empty.
results::Run merge(const std::vector<SavedRun>& parts);

}  // namespace metallic::reports
